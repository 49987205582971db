export { loadPlugins } from './load-plugins';
