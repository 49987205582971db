const { paths } = require('./tsconfig.base.json').compilerOptions;

const swc = {
  jsc: {
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, useDefineForClassFields: false },
    target: 'es2022',
  },
};

module.exports = {
  roots: ['packages', 'plugins', 'apps', 'tools', 'e2e'].map((folder) => `<rootDir>/${folder}`),
  testMatch: ['**/*.test.ts'],
  testTimeout: 120_000,
  transform: { '\\.[jt]s$': ['@swc/jest', swc] },
  // Inversify ships as ES modules only.
  transformIgnorePatterns: ['/node_modules/(?!(inversify|@inversifyjs)/)'],
  moduleNameMapper: Object.fromEntries(
    Object.entries(paths).map(([name, [file]]) => [`^${name}$`, `<rootDir>/${file}`]),
  ),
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
