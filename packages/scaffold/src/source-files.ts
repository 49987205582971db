import { camelCase } from './name';
import { policyFiles } from './policy-template';
import { solverFiles } from './solver-template';
import type { Files, Home } from './template';

export type Kind = 'policy' | 'solver';

const HOMES: Record<'repository' | 'package', Home> = {
  repository: {
    imports: (names, zod) =>
      `import { ${names} } from '@maintopt/core';${zod ? "\nimport { z } from 'zod';" : ''}`,
    numerics: '@maintopt/numerics',
    exported: (name) => `export const ${camelCase(name)}Plugin =`,
  },
  package: {
    imports: (names, zod) => `import { ${names}${zod ? ', z' : ''} } from 'maintopt';`,
    numerics: 'maintopt/numerics',
    exported: () => 'export default',
  },
};

/** The `src` folder of a plugin that works as it is. Only imports and the export depend on where. */
export function sourceFiles(kind: Kind, name: string, where: keyof typeof HOMES): Files {
  return (kind === 'policy' ? policyFiles : solverFiles)(name, HOMES[where]);
}
