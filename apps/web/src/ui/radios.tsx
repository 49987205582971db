interface Props<Value extends string> {
  readonly label: string;
  readonly choices: Readonly<Record<Value, { readonly title: string; readonly help: string }>>;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function Radios<Value extends string>({ label, choices, value, onChange }: Props<Value>) {
  return (
    <div role="radiogroup" aria-label={label}>
      <div class="row">
        {(Object.keys(choices) as Value[]).map((each) => (
          <label class="check">
            <input
              type="radio"
              name={label}
              checked={each === value}
              onChange={() => onChange(each)}
            />
            {choices[each].title}
          </label>
        ))}
      </div>
      <p class="help">{choices[value].help}</p>
    </div>
  );
}
