import type { Path } from '@maintopt/core';
import { ObjectFields } from './containers';
import { Form, type FormSettings } from './context';
import type { Schema } from './schema';

interface Props extends Omit<FormSettings, 'root'> {
  /** Of an object. */
  readonly schema: Schema;
  readonly root?: Schema;
  /** Where the object stands among the paths of `issues`. */
  readonly path?: Path;
  readonly value: unknown;
  readonly onChange: (draft: unknown) => void;
}

/** The fields of a JSON Schema, which edit a draft. */
export function SchemaForm({ schema, root = schema, path = [], value, onChange, ...rest }: Props) {
  return (
    <Form.Provider value={{ ...rest, root }}>
      <ObjectFields {...{ schema, path, value, onChange }} />
    </Form.Provider>
  );
}
