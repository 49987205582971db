export { camelCase, nameFlaw } from './name';
export { packageFiles } from './package-files';
export { type Kind, sourceFiles } from './source-files';
