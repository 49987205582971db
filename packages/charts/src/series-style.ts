/** Okabe and Ito's colours for colour-blind readers, with grey for their faint yellow. */
const STYLES = [
  { colour: '#0072b2', dash: 'none', shape: 'circle' },
  { colour: '#d55e00', dash: '7 3', shape: 'square' },
  { colour: '#009e73', dash: '2 2', shape: 'triangle' },
  { colour: '#000000', dash: '9 3 2 3', shape: 'diamond' },
  { colour: '#e69f00', dash: '13 3', shape: 'wedge' },
  { colour: '#cc79a7', dash: '4 4', shape: 'plus' },
  { colour: '#56b4e9', dash: '7 2 2 2 2 2', shape: 'hourglass' },
  { colour: '#777777', dash: '2 5', shape: 'cross' },
] as const;

/** The most series that one chart can keep apart. */
export const MAX_SERIES = STYLES.length;

/** A series by its index, or what is only there for reference. */
export type Series = number | 'muted';

const MUTED = { colour: '#8a8a8a', dash: '3 3', shape: 'circle' } as const;

/** Each series has its own dashes and shape too, for grey print and for lines that coincide. */
export function seriesStyle(series: Series) {
  if (series === 'muted') return MUTED;
  if (series >= MAX_SERIES) throw new RangeError(`A chart takes at most ${MAX_SERIES} series.`);
  return STYLES[series];
}
