import { CampaignFolder, readCampaign } from '@maintopt/campaign';
import { InProcessExecutor } from '@maintopt/execution';
import { createMaintopt } from 'maintopt';
import {
  appendFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const app = createMaintopt();
const SOFTWARE = { version: '1', pluginIds: [] };
const pump = app.example('age-replacement');
let home;

const write = (name, value) =>
  writeFileSync(join(home, name), typeof value === 'string' ? value : JSON.stringify(value));

function read(changes = {}) {
  const usual = {
    problems: '[pump.json]',
    solvers: '[random-search]',
    seeds: 3,
    maxEvaluations: 9,
  };
  const lines = Object.entries({ ...usual, ...changes }).map(([key, value]) => `${key}: ${value}`);
  write('campaign.yaml', lines.join('\n'));
  return readCampaign(join(home, 'campaign.yaml'), app);
}

/** Finishes a campaign, and gives the number of runs that were there already. */
async function finish(changes?, software = SOFTWARE) {
  const folder = await CampaignFolder.open(join(home, 'out'), await read(changes), software);
  const before = folder.finished;
  await folder.run(new InProcessExecutor(app)).finally(() => folder.close());
  return before;
}

const journalFile = () => join(home, 'out/journal.jsonl');
const journal = () => readFileSync(journalFile(), 'utf8').trimEnd().split('\n');

beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), 'maintopt-'));
  write('pump.json', pump);
});
afterEach(() => rmSync(home, { recursive: true }));

describe('a campaign file', () => {
  test.each([
    [{ seed: 3 }, /yaml:5:\d+: seed: Unknown key "seed". Did you mean "seeds"/],
    [{ seeds: 0 }, /yaml:3:\d+: seeds: /],
    [{ seeds: 600_000, solvers: '[ga, slsqp]' }, /seeds: This makes 1200000 runs/],
    [{ problems: '[]' }, /yaml:1:\d+: problems: /],
    [{ problems: '[pump.json, pmp.json]' }, /yaml:1:23: problems.1: There is no file/],
    [{ problems: '[inspector-asignment]' }, /Did you mean "inspector-assignment"/],
    [{ problems: '[pump.json, pump.json]' }, /problems.1: "pump.json" is listed twice/],
    [{ solvers: '[ga, gaa]' }, /yaml:2:15: solvers.1: Unknown solver "gaa"/],
    [{ solvers: '[ga, { id: ga }]' }, /solvers.1: "ga" is listed twice/],
    [{ solvers: '[{ id: ga, options: { nope: 1 } }]' }, /yaml:2:\d+: solvers.0.options.nope: /],
    [{ solvers: '[ga, dynamic-programming]' }, /solvers.1: On pump: dynamic-programming cannot/],
    [{ evaluator: 'simulation', solvers: '[slsqp]' }, /On pump: slsqp cannot .* noise/],
    [{ replications: 1 }, /yaml:5:\d+: replications: /],
  ])('with %j is refused at its place', (changes, message) =>
    expect(read(changes)).rejects.toThrow(message),
  );

  test("has a problem's fault shown in the problem's file", () => {
    write('pump.json', { ...pump, policy: 'age' });
    return expect(read()).rejects.toThrow(/pump.json:1:\d+: policy: Unknown policy/);
  });

  test('names problems by their files, and brings the best-known values of suites', async () => {
    mkdirSync(join(home, 'b'));
    write('b/pump.json', pump);
    const entries = '[pump.json, b/pump.json, { file: pump.json, name: X, best: 2 }]';
    const { problems } = await read({ problems: entries });
    expect(problems.map(({ name }) => name)).toEqual(['pump.json', 'b/pump.json', 'X']);
    expect(problems[2].bestKnown).toBe(2);
    const suite = await read({ problems: '[inspector-assignment]' });
    expect(suite.problems.filter(({ bestKnown }) => bestKnown > 0).length).toBeGreaterThan(10);
  });
});

describe("a campaign's folder", () => {
  test('is resumed whatever the title and the order of keys', async () => {
    expect(await finish()).toBe(0);
    write('pump.json', Object.fromEntries(Object.entries(pump).reverse()));
    expect(await finish({ name: 'Another title' })).toBe(3);
    expect(journal()).toHaveLength(3);
  });

  test('is refused to a different campaign', async () => {
    await finish();
    await expect(finish({ seeds: 4 })).rejects.toThrow('differs in seeds (it has 3)');
    await expect(finish({ solvers: '[ga]' })).rejects.toThrow('differs in solvers (ga)');
    await expect(finish({}, { version: '2', pluginIds: ['a'] })).rejects.toThrow(
      /plugins, version/,
    );
    write('pump.json', { ...pump, constraints: { costRate: { max: 100 } } });
    await expect(finish()).rejects.toThrow('differs in problems (pump)');
    expect(journal()).toHaveLength(3);
  });

  test.each([
    ['runs.csv', 'mine', /holds other files/],
    ['manifest.json', '{ "formatVersion": 2 }', /A later release/],
    ['manifest.json', '{', /is damaged/],
    ['.lock-1-1-elsewhere', '', /process 1 on elsewhere/],
  ])('is refused if it holds %s of %j', async (name, text, message) => {
    mkdirSync(join(home, 'out'));
    write(`out/${name}`, text);
    await expect(finish()).rejects.toThrow(message);
    expect(readFileSync(join(home, 'out', name), 'utf8')).toBe(text);
  });

  test('makes again the runs whose lines are damaged or cut short', async () => {
    await finish();
    const [first, second, third] = journal();
    writeFileSync(journalFile(), `${first.replace('"best":', '"best":1')}\n${second}\n${second}\n`);
    appendFileSync(journalFile(), third.slice(0, 40));
    expect(await finish()).toBe(1);
    expect(await finish()).toBe(3);
    const bests = (lines) => lines.map((line) => JSON.parse(line).record.best);
    expect(bests(journal().slice(3))).toEqual(bests([first, third]));
  });

  test("keeps a simulated run's fresh estimate, not the one that the search chose by", async () => {
    const terms = { evaluator: 'simulation', replications: 200, maxEvaluations: 9 };
    await finish({ ...terms, seeds: 1 });
    const { metrics, objective } = await app.solve(pump, { ...terms, solver: 'random-search' });
    const { simulated, record } = JSON.parse(journal()[0]);
    expect([simulated, record.best]).toEqual([true, metrics[objective.metric]]);
    expect(record.trace.at(-1).objective).not.toBe(record.best);
  });
});
