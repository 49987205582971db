// Imported lazily: the charts are heavy, and a campaign that is refused or interrupted needs none.
export { reportHtml, summarize, summaryTables, traceFiles } from '@maintopt/benchmark-report';
