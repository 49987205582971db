import type { Summary } from '../summary/summary';

/** One self-contained page. The chart libraries are loaded by the first call. */
export async function reportHtml(summary: Summary): Promise<string> {
  const { reportPage } = await import('./report-page.js');
  return reportPage(summary);
}
