import fc from 'fast-check';
import { parseHTML } from 'linkedom';
import stringWidth from 'string-width';
import { reportHtml, summarize, summaryTables, traceFiles } from './index';

const range = (length) => Array.from({ length }, (_, index) => index);
const gains = (...pairs) => pairs.map(([evaluations, objective]) => ({ evaluations, objective }));
const FAILED = { status: 'failed', best: null, feasible: false, evaluations: 0, error: 'Boom.' };

/** `outcome(problem, solver, seed)` gives a run's result, or the fields of its record. */
function campaign(problems, solvers, seeds, outcome) {
  const info = {
    name: 'test',
    problems: problems.map((given, index) => ({
      name: `p${index}`,
      metric: 'cost',
      direction: 'minimize',
      simulated: false,
      ...given,
    })),
    solvers: solvers.map((name) => ({ name, id: 'asa', options: { name } })),
    seeds,
    maxEvaluations: 1000,
    environment: { node: '20' },
  };
  function record(problem, solver, seed) {
    const given = outcome(problem, solver, seed);
    const fields = typeof given === 'number' ? { best: given, trace: gains([10, given]) } : given;
    const names = { problem: info.problems[problem].name, solver: solvers[solver], seed: seed + 1 };
    return {
      ...names,
      status: 'converged',
      feasible: true,
      evaluations: 100,
      seconds: 1,
      trace: [],
      ...fields,
    };
  }
  async function* records() {
    for (const problem of problems.keys()) {
      for (const solver of solvers.keys())
        yield* range(seeds).map((seed) => record(problem, solver, seed));
    }
  }
  return [info, records];
}
const summaryOf = (...given) => summarize(...campaign(...given));
const plain = (count) => range(count).map(() => ({}));
const ranksOf = ({ solvers }) => solvers.map(({ meanRank }) => meanRank);
const verdicts = (summary) =>
  summaryTables(summary)
    .at(-1)
    .rows.map((row) => row.at(-1));

describe('ranks', () => {
  test.each([1e-6, 1, 1e9, -1])('take rounding for a tie, at a scale of %d', async (scale) => {
    const size = Math.abs(scale);
    const summary = await summaryOf(
      plain(2),
      ['a', 'b', 'c'],
      1,
      (_, solver) => scale + size * [0, 5e-7, 1e-5][solver],
    );
    expect(ranksOf(summary)).toEqual([1.5, 1.5, 3]);
  });

  test('follow the direction of each problem', async () => {
    const summary = await summaryOf(
      [{ direction: 'maximize' }],
      ['a', 'b'],
      3,
      (_, solver) => [0.9, 0.99][solver],
    );
    expect(ranksOf(summary)).toEqual([2, 1]);
    expect(summary.problems[0].cells[0].medianGap).toBeCloseTo(0.09 / 0.99, 12);
  });

  test('put failed and infeasible runs last, whatever their objective', async () => {
    const outcomes = [9, { best: 1, feasible: false, status: 'infeasible' }, FAILED];
    const summary = await summaryOf(plain(2), ['a', 'b', 'c'], 2, (_, solver) => outcomes[solver]);
    expect(ranksOf(summary)).toEqual([1, 2.5, 2.5]);
    expect(summary.problems[0].reference).toBe(9);
    expect(summary.solvers.map(({ failed, infeasible }) => [failed, infeasible])).toEqual([
      [0, 0],
      [0, 4],
      [4, 0],
    ]);
    expect(summary.solvers[2].mean).toBeUndefined();
  });

  test('measure from a best objective of 0 in units of the largest', async () => {
    const { problems } = await summaryOf(
      plain(1),
      ['a', 'b', 'c'],
      1,
      (_, solver) => [0, 1e-9, 4e-9][solver],
    );
    expect(problems[0].cells.map(({ medianGap }) => medianGap)).toEqual([0, 0.25, 1]);
  });

  test('use the best known objective until a run beats it', async () => {
    const { problems } = await summaryOf([{ bestKnown: 1 }, { bestKnown: 3 }], ['a'], 1, () => 2);
    expect(problems.map(({ reference, cells }) => [reference, cells[0].reached])).toEqual([
      [1, 0],
      [2, 1],
    ]);
  });

  test('give a lucky simulated search only what its fresh estimate earns', async () => {
    const runs = [
      { best: 105, trace: gains([1, 80]) },
      { best: 100, trace: gains([1, 103]) },
    ];
    const summary = await summaryOf(
      [{ simulated: true }],
      ['lucky', 'sound'],
      1,
      (_, solver) => runs[solver],
    );
    expect(ranksOf(summary)).toEqual([2, 1]);
    expect(summary.problems[0].cells.map((cell) => cell.expectedRunningTime)).toEqual([
      Infinity,
      100,
    ]);
    expect(summary.solvers.map(({ ecdf }) => ecdf.at(-1).share)).toEqual([0.4, 1]);
  });
});

describe('progress', () => {
  const runs = [
    { best: 1, trace: gains([1, 2], [20, 1]) },
    { best: 1, trace: gains([1, 3], [60, 1]) },
    { best: 1.02, trace: gains([1, 5], [5, 1.02]), evaluations: 300 },
    FAILED,
  ];
  const summary = () => summaryOf(plain(1), ['a'], 4, (_, __, seed) => runs[seed]);

  test('the expected running time charges misses in full, and failures the budget', async () => {
    const { problems, solvers } = await summary();
    expect(problems[0].cells[0].expectedRunningTime).toBe((20 + 60 + 300 + 1000) / 2);
    expect(solvers[0].runningTimes[0]).toEqual({
      target: 0.1,
      evaluations: (20 + 60 + 5 + 1000) / 3,
    });
  });

  test('the ECDF counts pairs of a run and a target', async () => {
    const { ecdf } = (await summary()).solvers[0];
    const at = (count) => ecdf.find(({ evaluations }) => evaluations >= count).share;
    expect([at(1), at(10), at(30), at(300)]).toEqual(
      [0, 3 / 52, 16 / 52, 29 / 52].map((share) => expect.closeTo(share, 12)),
    );
  });

  test('bands are quartiles, and open where runs have no plan', async () => {
    const [{ low, median, high }] = (await summary()).solvers[0].convergence;
    expect([low / 1.5, median / 3]).toEqual([expect.closeTo(1, 1), expect.closeTo(1, 1)]);
    expect(high).toBe(Infinity);
  });
});

describe('tests', () => {
  const ordered = (problem, solver, seed) => 10 - solver * (1 + 0.01 * (problem + seed));

  test('name the better solver first, with a corrected p', async () => {
    const summary = await summaryOf(plain(8), ['a', 'b', 'c'], 1, ordered);
    const test = { p: 2 / 256, adjusted: 6 / 256 };
    expect(summary.comparison.pairs[0]).toEqual({
      first: 'c',
      second: 'b',
      won: 8,
      tied: 0,
      lost: 0,
      test,
    });
    expect(summary.comparison.friedman).toEqual({
      statistic: 16,
      degrees: 2,
      p: expect.closeTo(Math.exp(-8), 12),
    });
    expect(verdicts(summary)).toEqual(['better', 'better', 'better']);
  });

  test('pair by seed on one problem, and say when there are too few', async () => {
    const summary = await summaryOf(plain(1), ['a', 'b'], 5, ordered);
    expect(summary.comparison).toMatchObject({ block: 'seed', blocks: 5 });
    expect(verdicts(summary)).toEqual(['too few']);
  });

  test.each([
    [3, ['a'], ordered, 'there is one solver'],
    [1, ['a', 'b', 'c'], ordered, 'there is one problem and one seed'],
    [3, ['a', 'b'], ordered, 'it takes three solvers'],
    [3, ['a', 'b', 'c'], () => 1, 'the solvers tie everywhere'],
  ])('say why none is made: %#', async (problems, solvers, outcome, reason) => {
    const tables = summaryTables(await summaryOf(plain(problems), solvers, 1, outcome));
    expect(tables.map(({ title }) => title)).toContain(`No Friedman test: ${reason}`);
  });
});

test('a campaign with runs missing is refused', async () => {
  const [info, records] = campaign(plain(2), ['a'], 2, () => 1);
  await expect(summarize({ ...info, seeds: 3 }, records)).rejects.toThrow(
    '2 runs of a on p0, not 3',
  );
});

test('no mix of outcomes shows a number that is not one, or overfills a terminal', async () => {
  const odd = [
    0,
    -1,
    1,
    1e-300,
    1e300,
    FAILED,
    { best: null, trace: gains([1, null]) },
    { best: 1, feasible: false },
    { best: 2, evaluations: 1 },
  ];
  const size = fc.integer({ min: 1, max: 3 });
  const outcomes = fc.array(fc.constantFrom(...odd), { minLength: 1, maxLength: 7 });
  const property = fc.asyncProperty(
    size,
    fc.constantFrom(1, 2, 3, 9),
    size,
    outcomes,
    async (count, solvers, seeds, list) => {
      const problems = range(count).map((index) => ({
        name: `${'泵'.repeat(50)}${index}`,
        direction: index === 1 ? 'maximize' : 'minimize',
      }));
      const names = range(solvers).map((index) => `${'long '.repeat(20)}\u001b[2J${index}`);
      const summary = await summaryOf(
        problems,
        names,
        seeds,
        (a, b, c) => list[(a + 2 * b + 3 * c) % list.length],
      );
      const tables = summaryTables(summary);
      expect(JSON.stringify(tables)).not.toMatch(/NaN|Infinity|undefined|u001b/);
      expect(await reportHtml(summary)).not.toMatch(/NaN|Infinity|undefined/);
      for (const { title, header, rows } of tables) {
        const widths = header.map((_, at) =>
          Math.max(...[header, ...rows].map((row) => stringWidth(row[at]))),
        );
        expect(
          Math.max(
            title.length,
            widths.reduce((sum, width) => sum + width + 2, 0),
          ),
        ).toBeLessThanOrEqual(80);
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 20 });
});

test('names stay text in a report that needs nothing else', async () => {
  const names = ['<img src=x onerror=alert(1)>', '"></svg><script>1</script>', '&lt;'];
  const summary = await summaryOf(
    names.map((name) => ({ name, metric: name })),
    names,
    1,
    (_, solver) => (solver === 2 ? { ...FAILED, error: names[0] } : solver),
  );
  const { document } = parseHTML(await reportHtml(summary));
  expect(document.querySelectorAll('img, script, link, [src], [href]')).toHaveLength(0);
  const texts = (selector) =>
    [...document.querySelectorAll(selector)].map((each) => each.textContent.trim());
  expect(texts('svg text')).toContain(`${names[0]}: 1`);
  expect(texts('li').slice(0, 3)).toEqual(names);
  expect(document.querySelectorAll('figure svg.plot')).toHaveLength(4 + 3);
});

describe('trace files', () => {
  async function filesOf(...given) {
    const files = new Map();
    for await (const { path, text } of traceFiles(...campaign(...given))) {
      expect(files.has(path)).toBe(false);
      files.set(path, text);
    }
    return files;
  }

  test('have safe and distinct paths, and inert names', async () => {
    const files = await filesOf([{ name: '../..' }], ['=1+1', '1,1', 'CON'], 1, () => -2);
    expect([...files.keys()].filter((path) => path.endsWith('csv'))).toEqual([
      'traces/1/1-1-1.csv',
      'traces/1/2-1-1.csv',
      'traces/1/3-con.csv',
    ]);
    expect(files.get('traces/1/1-1-1.csv')).toBe(
      "problem,solver,seed,evaluations,objective\n../..,'=1+1,1,10,-2\n",
    );
  });

  test('give IOHanalyzer a block for each run that has a result', async () => {
    const runs = [{ best: 3, trace: gains([1, 2], [7, 3]) }, FAILED, 4];
    const files = await filesOf([{ direction: 'maximize' }], ['a'], 3, (_, __, seed) => runs[seed]);
    const index = JSON.parse(files.get('iohanalyzer/maximize/1-p0/1-a.json'));
    expect(index).toMatchObject({
      maximization: true,
      algorithm: { info: 'runs with no result: 1' },
    });
    const [{ path, runs: listed }] = index.scenarios;
    expect(listed.map(({ instance, evals, best }) => [instance, evals, best.y])).toEqual([
      [1, 100, 3],
      [3, 100, 4],
    ]);
    expect(files.get(`iohanalyzer/maximize/1-p0/${path}`)).toBe(
      'evaluations raw_y\n1 2\n7 3\n100 3\nevaluations raw_y\n10 4\n100 4\n',
    );
  });

  test('hold every run once when seeds fill several files', async () => {
    const files = await filesOf(plain(1), ['a'], 250, () => 1);
    const tables = [...files].filter(([path]) => path.endsWith('csv'));
    const seeds = tables.flatMap(([, text]) =>
      text
        .trim()
        .split('\n')
        .slice(1)
        .map((line) => Number(line.split(',')[2])),
    );
    expect(tables).toHaveLength(3);
    expect(seeds).toEqual(range(250).map((seed) => seed + 1));
  });
});
