import { useRef } from 'preact/hooks';
import { blankOf } from './blank';
import { ListFields, ObjectFields, RecordFields } from './containers';
import { type FieldProps, useForm, useIssues } from './context';
import { childrenOf, entriesOf, isMapping } from './draft';
import { Group } from './frames';
import { CheckField, ChoiceField, OptionSelect, TextField } from './scalars';
import { kindOf, optionFor, optionsOf, resolve, type Schema, tagsOf } from './schema';

const YES_NO: readonly Schema[] = [{ const: true }, { const: false }];

/** The control, or group of controls, that a schema calls for. */
export function Field(given: FieldProps) {
  const { root } = useForm();
  const schema = resolve(given.schema, root);
  const props = { ...given, schema };
  const options = optionsOf(schema, root);
  const constants = options.filter((option) => kindOf(option) === 'constant');
  const open = options.filter((option) => kindOf(option) !== 'constant');

  if (open.length === 0) return <ChoiceField {...props} options={constants} />;
  const kind = open.length === 1 ? kindOf(open[0]) : 'union';
  const whole = { ...open[0], ...schema };
  switch (kind) {
    case 'number':
    case 'string':
      return <TextField {...props} schema={whole} kind={kind} constants={constants} />;
    case 'any':
      return <TextField {...props} kind="json" />;
    case 'boolean': {
      const twoStates = constants.length === 0 && typeof (props.value ?? schema.default) === kind;
      if (twoStates) return <CheckField {...props} />;
      return <ChoiceField {...props} options={[...YES_NO, ...constants]} />;
    }
    case 'union':
      return <UnionField {...props} options={options} />;
    default:
      if (constants.some((each) => each.const !== null)) {
        return <UnionField {...props} options={options} />;
      }
      return <ContainerField {...props} schema={whole} nullable={constants.length > 0} />;
  }
}

/** An object, a record or a list. One that may be left out can be added and removed. */
function ContainerField(props: FieldProps & { readonly nullable: boolean }) {
  const { label, schema, path, optional, nullable, onChange, actions } = props;
  const { root } = useForm();
  const option = { ...schema, anyOf: undefined, oneOf: undefined };
  const value = props.value === undefined ? schema.default : props.value;
  const fits = value != null && optionFor(value, [option]) !== undefined;
  const issues = useIssues(path, fits ? shownKeys(option, value) : []);
  const clear = () => onChange(blankOf({ ...option, default: undefined }, root));
  if (value != null && !fits) {
    return (
      <Group {...props} issues={issues}>
        <div class="row">
          <code>{JSON.stringify(value)}</code>
          <button type="button" class="small" onClick={clear}>
            Replace with empty fields
          </button>
        </div>
      </Group>
    );
  }

  const removable = nullable || (optional && !('default' in schema));
  const absent = removable && value == null;
  const toggle = () => {
    if (absent) clear();
    else onChange(optional && !('default' in schema) ? undefined : null);
  };
  const verb = absent ? 'Add' : 'Remove';
  const button = removable && (
    <button type="button" class="small" aria-label={`${verb} ${label}`} onClick={toggle}>
      {verb}
    </button>
  );
  return (
    <Group {...props} issues={issues} actions={[button, actions]}>
      {!absent && <Members {...props} schema={option} value={value} />}
    </Group>
  );
}

function UnionField(props: FieldProps & { readonly options: readonly Schema[] }) {
  const { label, schema, path, options, optional, onChange } = props;
  const { root } = useForm();
  const value = props.value === undefined ? schema.default : props.value;
  const chosen = value === undefined ? undefined : optionFor(value, options);
  const kind = chosen ? kindOf(chosen) : 'constant';
  const isGroup = kind === 'object' || kind === 'record' || kind === 'array';
  const issues = useIssues(path, chosen && isGroup ? shownKeys(chosen, value) : []);

  // Looking at another option costs nothing: the values of this one come back with it.
  const earlier = useRef(new Map<number, unknown>()).current;
  const choose = (option: Schema | undefined) => {
    if (chosen) earlier.set(options.indexOf(chosen), value);
    if (!option) return onChange(undefined);
    onChange(earlier.get(options.indexOf(option)) ?? switched(value, chosen, option, root));
  };
  const chooser = (
    <OptionSelect
      {...{ options, chosen, value, optional }}
      union={schema}
      attributes={{ 'aria-label': `${label}: kind` }}
      onChoose={choose}
    />
  );
  if (chosen && !isGroup && kind !== 'constant') {
    return (
      <Group {...props} path={[...path, '']} issues={[]} chooser={chooser}>
        <div class="fields">
          <Field
            {...{ path, optional, onChange }}
            label="Value"
            value={props.value}
            schema={{ ...chosen, description: undefined, default: schema.default }}
          />
        </div>
      </Group>
    );
  }
  const described = [schema, ...tagsOf(chosen ?? {}).map(([, tag]) => tag)];
  const description = described.flatMap((each) => each.description ?? []).join(' ');
  return (
    <Group {...props} schema={{ description }} issues={issues} chooser={chooser}>
      {chosen && isGroup && <Members {...props} schema={chosen} value={value} />}
    </Group>
  );
}

/** A blank of another option, with the properties that mean the same in both. */
function switched(value: unknown, from: Schema | undefined, to: Schema, root: Schema): unknown {
  const blank = blankOf(to, root);
  if (!isMapping(blank)) return blank;
  const same = (key: string) => {
    const [old, next] = [from?.properties?.[key], to.properties?.[key]];
    if (!next || 'const' in next) return false;
    // A value that fitted no option, as with a misspelt type, keeps all that it can.
    return !from || JSON.stringify(old) === JSON.stringify(next);
  };
  return { ...blank, ...Object.fromEntries(entriesOf(value).filter(([key]) => same(key))) };
}

/** The members that have a field, and so show their own errors. */
function shownKeys(option: Schema, value: unknown): (string | number)[] {
  const tags = tagsOf(option).map(([key]) => key);
  const keys = [...Object.keys(option.properties ?? {}), ...childrenOf(value).map(([key]) => key)];
  return keys.filter((key) => !tags.includes(`${key}`));
}

function Members(props: FieldProps) {
  const kind = kindOf(props.schema);
  if (kind === 'array') return <ListFields {...props} />;
  return kind === 'record' ? <RecordFields {...props} /> : <ObjectFields {...props} />;
}
