import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { defineConfig } from 'eslint/config';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';

/** Which layers each layer may import. The tags are in each project.json. */
const layers = {
  numerics: [],
  core: ['numerics'],
  plugin: ['core', 'numerics'],
  package: ['package', 'core', 'numerics'],
  library: ['plugin', 'package', 'core', 'numerics'],
  server: ['library', 'package', 'core'],
  web: ['package', 'core'],
  app: ['server', 'library', 'package', 'core', 'numerics'],
  tool: ['library', 'plugin', 'package', 'core', 'numerics'],
  e2e: ['library', 'package'],
};

const depConstraints = Object.entries(layers).map(([layer, allowed]) => ({
  sourceTag: `layer:${layer}`,
  onlyDependOnLibsWithTags: allowed.map((name) => `layer:${name}`),
}));

export default defineConfig(
  { ignores: ['dist', 'tmp', 'coverage', '.nx'] },
  js.configs.recommended,
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.strict],
    plugins: { '@nx': nx },
    rules: {
      '@nx/enforce-module-boundaries': ['error', { depConstraints }],
      '@typescript-eslint/consistent-type-imports': 'error',
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'Take a Random: a seed fixes the result.' },
      ],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname },
    },
  },
  {
    files: ['apps/web/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    languageOptions: { parserOptions: { project: './apps/web/tsconfig.json' } },
  },
  {
    // These run in a browser too.
    files: [
      'packages/{core,numerics,maintopt}/**/*.ts',
      'plugins/**/*.ts',
      'apps/web/**/*.{ts,tsx}',
    ],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': ['error', { paths: builtinModules, patterns: ['node:*'] }],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require'],
    },
  },
  {
    files: ['**/*.{js,cjs,mjs}'],
    languageOptions: {
      globals: {
        require: 'readonly',
        module: 'writable',
        process: 'readonly',
        console: 'readonly',
      },
    },
  },
);
