// Imported lazily: most problems name no records.
export { fitRecords } from './fit-records';
export { showFits } from './show-fits';
export { bootstrapLines, bootstrapOf } from './bootstrap';
