import type { Study, Value } from './study';

/** The flags of `maintopt sensitivity` that ask for this study, a word each. */
export function studyFlags(study: Study): string[] {
  if (study.kind === 'tornado') return ['--percent', `${study.percent}`];
  const listed = (values: readonly Value[]) => values.map((each) => JSON.stringify(each)).join();
  const vary = study.axes.flatMap(({ path, values }) => ['--vary', `${path}=${listed(values)}`]);
  if (study.kind === 'sweep') return vary;
  const { find, searched, requirement } = study;
  return [
    ...[`--${find}`, `${searched.path}=${searched.from}..${searched.to}`],
    ...['--require', `${requirement.metric}.${requirement.bound}=${requirement.limit}`],
    ...vary,
  ];
}
