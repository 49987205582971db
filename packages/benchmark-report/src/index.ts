export { traceFiles } from './export/trace-files';
export type { CampaignInfo, RunRecord } from './run-record';
export { reportHtml } from './show/report-html';
export { summaryTables } from './show/summary-tables';
export { summarize } from './summary/summarize';
export type { Summary } from './summary/summary';
