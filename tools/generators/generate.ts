/** Nx generators of a built-in plugin: `npm run new:policy NAME`, `npm run new:solver NAME`. */
import { camelCase, type Kind, nameFlaw, sourceFiles } from '@maintopt/scaffold';
import { formatFiles, type Tree, updateJson, writeJson } from '@nx/devkit';
import { createMaintopt } from 'maintopt';

const BUILT_IN = 'packages/maintopt/src/built-in-plugins.ts';

export const policy = (tree: Tree, { name }: { name: string }) => generate(tree, 'policy', name);
export const solver = (tree: Tree, { name }: { name: string }) => generate(tree, 'solver', name);

/** Nx writes nothing if this throws. */
async function generate(tree: Tree, kind: Kind, name: string): Promise<void> {
  const project = `${kind}-${name}`;
  const folder = `plugins/${project}`;
  const exported = `${camelCase(name)}Plugin`;
  const list = tree.read(BUILT_IN, 'utf8') ?? '';
  const taken = Object.values(createMaintopt().list()).flatMap((all) => all.map(({ id }) => id));
  const flaw = nameFlaw(name, taken);
  if (flaw) throw new Error(flaw);
  if (tree.exists(folder) || new RegExp(`\\b${exported}\\b`).test(list)) {
    throw new Error(`${folder} or ${exported} exists already. Choose another name.`);
  }

  for (const [path, text] of Object.entries(sourceFiles(kind, name, 'repository'))) {
    tree.write(`${folder}/${path}`, text);
  }
  writeJson(tree, `${folder}/project.json`, {
    name: project,
    projectType: 'library',
    tags: ['layer:plugin'],
    targets: { lint: {} },
  });
  updateJson(tree, 'tsconfig.base.json', (config: { compilerOptions: { paths: Paths } }) => {
    config.compilerOptions.paths[`@maintopt/${project}`] = [`./${folder}/src/index.ts`];
    return config;
  });
  tree.write(BUILT_IN, withPlugin(list, exported, `@maintopt/${project}`));
  await formatFiles(tree);
}

type Paths = Record<string, string[]>;

/** Whatever is on this list runs the conformance suites. */
function withPlugin(list: string, exported: string, module: string): string {
  const [, imports, head, tail] = /^([^]*from '.*';\n)([^]*)(\];\n)$/.exec(list) ?? [];
  if (!tail) throw new Error(`${BUILT_IN} must end with its list of plugins.`);
  return `${imports}import { ${exported} } from '${module}';\n${head}  ${exported},\n${tail}`;
}
