// Imported lazily: most problems name no records.
export const fitRecords = (..._: unknown[]): never => {
  throw new Error('Not built yet.');
};
export { showFits } from './show-fits';
export { bootstrapLines, bootstrapOf } from './bootstrap';
