/** What each worker thread runs. */
import { serveJobs } from '@maintopt/execution';
import { loadPlugins } from '@maintopt/plugin-loader';
import { createMaintopt } from 'maintopt';
import { TASKS } from './tasks';

export default serveJobs(
  ({ specifiers, cwd }) => loadPlugins(specifiers, cwd),
  (plugins) => createMaintopt({ plugins }),
  TASKS,
);
