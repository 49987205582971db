import { type Kind, sourceFiles } from './source-files';
import type { Files } from './template';

const json = (value: object) => `${JSON.stringify(value, null, 2)}\n`;

const TSCONFIG = `{
  "compilerOptions": {
    "target": "es2022",
    "module": "node16",
    "types": ["node"],
    "strict": true,
    "declaration": true,
    "rootDir": "src",
    "outDir": "dist"
  },
  "include": ["src"]
}
`;

const TEST = `import { conformance } from 'maintopt/testing';
import { test } from 'node:test';
import plugin from './index';

for (const { name, run } of conformance(plugin)) void test(name, run);
`;

/** A whole package around a plugin, for this version of maintopt. */
export function packageFiles(kind: Kind, name: string, version: string): Files {
  return {
    'README.md': readme(kind, name),
    'package.json': json({
      name: `maintopt-${kind}-${name}`,
      version: '0.1.0',
      description: `A ${kind} for maintopt.`,
      keywords: ['maintopt-plugin'],
      type: 'commonjs',
      main: 'dist/index.js',
      types: 'dist/index.d.ts',
      files: ['dist', '!dist/*.test.*'],
      scripts: {
        build: 'tsc',
        prepack: 'tsc',
        test: 'tsc && node --test dist/conformance.test.js',
      },
      peerDependencies: { maintopt: `>=${version}` },
      // The command gives a plugin its own copy, so npm need not fetch another.
      peerDependenciesMeta: { maintopt: { optional: true } },
      devDependencies: { '@types/node': '^20.19.0', typescript: '~6.0.3' },
    }),
    'tsconfig.json': TSCONFIG,
    '.gitignore': 'node_modules/\ndist/\n',
    ...sourceFiles(kind, name, 'package'),
    'src/conformance.test.ts': TEST,
  };
}

function readme(kind: Kind, name: string): string {
  const plugin = '--plugin src/index.ts';
  const [init, solve] =
    kind === 'policy'
      ? [`${name} ${plugin}`, plugin]
      : ['age-replacement', `${plugin} --solver ${name}`];
  return `# ${name}

A ${kind} for maintopt. To run it, with nothing to install or build:

\`\`\`sh
maintopt init ${init} > problem.yaml
maintopt solve problem.yaml ${solve}
\`\`\`

To check its types and run the conformance suite:

\`\`\`sh
npm install --save-dev MAINTOPT   # the tarball or git URL that you installed maintopt from
npm test
\`\`\`

If maintopt is installed in a folder above this one, a plain \`npm install\` will do.

The contracts are described in \`docs/plugins.md\` of the maintopt package.
`;
}
