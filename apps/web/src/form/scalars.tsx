import { useRef } from 'preact/hooks';
import { type FieldProps, useForm } from './context';
import { isTyped, typed } from './draft';
import { Labelled } from './frames';
import { readNumber } from './read-number';
import type { Schema } from './schema';
import { optionLabel } from './words';

/** The characters that a select shows in one column. */
const SHORT_LABEL = 14;

function textOf(value: unknown): string {
  if (isTyped(value)) return value.$text;
  return typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
}

interface TextProps extends FieldProps {
  readonly kind: 'number' | 'string' | 'json';
  /** What may stand in place of the text, such as "never". Each is a checkbox. */
  readonly constants?: readonly Schema[];
}

export function TextField(props: TextProps) {
  const { schema, path, value, optional, onChange, kind, constants = [] } = props;
  const { names } = useForm();
  const effective = value === undefined ? schema.default : value;
  const chosen = constants.find((each) => each.const === effective);
  const fallback = constants.find((each) => each.const === schema.default);
  const beforeChoosing = useRef<string>('');

  const quoted = kind === 'json' && typeof value === 'string';
  const text = chosen ? '' : quoted ? JSON.stringify(value) : textOf(value);
  const type = (next: string) => {
    if (kind !== 'string') onChange(typed(next, kind));
    else onChange(next === '' && optional && constants.length === 0 ? undefined : next);
  };
  const choose = (constant: Schema) => {
    if (!chosen) beforeChoosing.current = text;
    if (constant === chosen) type(beforeChoosing.current);
    else onChange(constant.const);
  };

  const reading = kind === 'number' && isTyped(value) && text.includes(',') && readNumber(text);
  const usual = fallback ? optionLabel(fallback, schema) : textOf(schema.default);
  const hint = usual ? `${usual} (default)` : optional ? 'optional' : '';
  return (
    <Labelled
      {...props}
      empty={!chosen && !optional && text === ''}
      note={reading && 'value' in reading ? `Read as ${reading.value}` : undefined}
      control={(attributes) => (
        <>
          <input
            {...attributes}
            type="text"
            // A phone's decimal keypad has no minus sign.
            inputMode={kind === 'number' && (schema.minimum ?? -1) >= 0 ? 'decimal' : 'text'}
            list={kind === 'string' && path.at(-1) !== 'name' ? names : undefined}
            autocomplete="off"
            spellcheck={false}
            value={text}
            placeholder={chosen ? '' : hint}
            disabled={chosen !== undefined}
            onInput={(event) => type(event.currentTarget.value)}
          />
          {constants.map((constant) => (
            <label class="check">
              <input
                type="checkbox"
                aria-label={`${props.label}: ${optionLabel(constant, schema)}`}
                checked={constant === chosen}
                onChange={() => choose(constant)}
              />
              {optionLabel(constant, schema)}
            </label>
          ))}
        </>
      )}
    />
  );
}

export function CheckField(props: FieldProps) {
  const checked = (props.value ?? props.schema.default) === true;
  return (
    <Labelled
      {...props}
      control={(attributes) => (
        <label class="check">
          <input
            {...attributes}
            type="checkbox"
            checked={checked}
            onChange={() => props.onChange(!checked)}
          />
          <span aria-hidden>{checked ? 'Yes' : 'No'}</span>
        </label>
      )}
    />
  );
}

interface SelectProps {
  readonly union: Schema;
  readonly options: readonly Schema[];
  readonly chosen: Schema | undefined;
  readonly value: unknown;
  readonly optional?: boolean;
  readonly onChoose: (option: Schema | undefined) => void;
  readonly attributes: object;
}

/** A choice among a union's options. A value that is none of them is shown for what it is. */
export function OptionSelect(props: SelectProps) {
  const { union, options, chosen, value, optional, onChoose, attributes } = props;
  const mayBeUnset = optional && !('default' in union);
  const unset = value == null || value === '';
  return (
    <select
      {...attributes}
      value={chosen ? options.indexOf(chosen) : unset ? 'unset' : 'other'}
      onChange={(event) => onChoose(options[Number(event.currentTarget.value)])}
    >
      {(mayBeUnset || (unset && !chosen)) && (
        <option value="unset" disabled={!mayBeUnset}>
          {mayBeUnset ? (union.unset ?? 'Not set') : 'Choose…'}
        </option>
      )}
      {!chosen && !unset && (
        <option value="other" disabled>
          {textOf(value)}
        </option>
      )}
      {options.map((option, index) => (
        <option value={index}>{optionLabel(option, union)}</option>
      ))}
    </select>
  );
}

export function ChoiceField(props: FieldProps & { readonly options: readonly Schema[] }) {
  const { schema, value, options, optional, onChange } = props;
  const effective = value === undefined ? schema.default : value;
  const chosen = options.find((option) => option.const === effective);
  return (
    <Labelled
      {...props}
      wide={options.some((option) => optionLabel(option, schema).length > SHORT_LABEL)}
      schema={{ ...schema, description: chosen?.description ?? schema.description }}
      control={(attributes) => (
        <OptionSelect
          {...{ attributes, options, chosen, value, optional }}
          union={schema}
          onChoose={(option) => onChange(option?.const)}
        />
      )}
    />
  );
}
