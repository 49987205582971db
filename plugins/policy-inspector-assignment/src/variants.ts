import type { Parameters } from './parameters';

/** The mix against each team alone, and the other kind of schedule. */
export function variants(parameters: Parameters): { name: string; parameters: Parameters }[] {
  const { teams, schedule } = parameters;
  const other = schedule === 'free' ? 'periodic' : 'free';
  const who = teams.length > 1 ? 'all teams' : teams[0].name;
  const alone = teams.map((team) => ({
    name: `${team.name} alone, ${schedule}`,
    parameters: { ...parameters, teams: [team] },
  }));
  return [
    { name: `${who}, ${schedule}`, parameters },
    ...(teams.length > 1 ? alone : []),
    { name: `${who}, ${other}`, parameters: { ...parameters, schedule: other } },
  ];
}
