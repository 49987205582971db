import { typed } from './draft';
import { kindOf, memberOf, optionsOf, resolve, type Schema } from './schema';

/** A recursive schema may offer itself as its first option. */
const MAX_DEPTH = 6;

/** A value to start from. No number is made up: those without a default are left empty. */
export function blankOf(declared: Schema, root: Schema, depth = 0): unknown {
  const schema = resolve(declared, root);
  if (schema.default !== undefined) return schema.default;
  const [option = {}] = optionsOf(schema, root);
  const inner = (member: Schema) => blankOf(member, root, depth + 1);
  switch (depth < MAX_DEPTH ? kindOf(option) : 'any') {
    case 'constant':
      return option.const;
    case 'number':
      return typed('');
    case 'string':
      return '';
    case 'boolean':
      return false;
    case 'array': {
      const length = option.prefixItems?.length ?? option.minItems ?? 0;
      return Array.from({ length }, (_, index) => inner(memberOf(option, index)));
    }
    case 'object':
    case 'record': {
      const { required = [], properties } = option;
      const member = (key: string) => inner(properties?.[key] ?? memberOf(option));
      return Object.fromEntries(required.map((key) => [key, member(key)]));
    }
    case 'any':
      return typed('', 'json');
  }
}
