const { paths } = require('./tsconfig.base.json').compilerOptions;

const swc = {
  jsc: {
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, useDefineForClassFields: false },
    target: 'es2022',
  },
};

// Inversify, Plot and what Plot and linkedom stand on.
// prettier-ignore
const ES_MODULES_ONLY = [
  'inversify', '@inversifyjs', '@observablehq', 'd3', 'd3-[a-z-]+', 'internmap', 'delaunator',
  'robust-predicates', 'isoformat', 'css-select', 'css-what', 'nth-check', 'boolbase', 'entities',
  'dom[a-z-]+', 'cssomnom',
];

module.exports = {
  roots: ['packages', 'plugins', 'apps', 'tools', 'e2e'].map((folder) => `<rootDir>/${folder}`),
  testMatch: ['**/*.test.ts'],
  testTimeout: 120_000,
  // Jest's own choice leaves one core idle, which is half of a small machine.
  maxWorkers: '100%',
  transform: { '\\.m?[jt]s$': ['@swc/jest', swc] },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES_ONLY.join('|')})/)`],
  moduleNameMapper: {
    ...Object.fromEntries(
      Object.entries(paths).map(([name, [file]]) => [`^${name}$`, `<rootDir>/${file}`]),
    ),
    // A lazy import names its TypeScript file as `.js`.
    '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1.ts'],
  },
  // Globals are slow to reach from inside jest's sandbox, and the numerical code lives on Math.
  sandboxInjectedGlobals: [
    'Math',
    'Number',
    'Infinity',
    'Array',
    'Object',
    'Float64Array',
    'Int32Array',
    'performance',
  ],
};
