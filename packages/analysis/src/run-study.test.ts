import { InProcessExecutor } from '@maintopt/execution';
import { checkStudy, runStudy, studyCsv, studyFlags, studyWording } from '.';
import { changed } from './paths';
import { sparesApp, sparesProblem } from './spares.fixture';

const app = sparesApp();
const study = (problem, request, controls = {}) =>
  runStudy(app, problem, request, { executor: new InProcessExecutor(app), ...controls });
const vary = (axes) => Object.entries(axes).map(([path, values]) => ({ path, values }));
const sweep = (problem, axes, controls?) =>
  study(problem, { kind: 'sweep', vary: vary(axes) }, controls);
const ONE = { plan: { spares: 1 } };

describe('a sweep', () => {
  test("solves each point again, and gives the regret of the problem's own plan", async () => {
    const { today, base, points } = await sweep(sparesProblem({}, ONE), {
      'parameters.loss': [8, 72],
    });
    expect(today).toEqual({ source: 'problem', plan: { spares: 1 }, summary: 'spares 1' });
    expect(base).toMatchObject({ best: { objective: 7 }, kept: { objective: 9, regret: 2 } });
    expect(points).toMatchObject([
      { best: { plan: { spares: 1 }, objective: 3 }, kept: { regret: 0 } },
      { best: { plan: { spares: 5 }, objective: 11 }, kept: { regret: 8, regretShare: 8 / 11 } },
    ]);
  });

  test('keeps the best plan as it stands where the problem has none', async () => {
    const { today, points } = await sweep(sparesProblem(), { 'parameters.loss': [72] });
    expect(today).toMatchObject({ source: 'optimum', plan: { spares: 3 } });
    expect(points[0].kept).toMatchObject({ objective: 12, regret: 1 });
  });

  test('gives a positive regret for an objective that is maximised', async () => {
    const problem = sparesProblem({}, { ...ONE, objective: { maximize: 'profit' } });
    const { points } = await sweep(problem, { 'parameters.loss': [72] });
    expect(points[0].kept).toMatchObject({ objective: 81, regret: 8 });
  });

  test('runs the last axis fastest, and lists values that clash as invalid', async () => {
    const { points } = await sweep(sparesProblem({ band: { low: 1, high: 9 } }), {
      'parameters.band.low': [1, 5],
      'parameters.band.high': [3, 9],
    });
    expect(points.map(({ values, status }) => [...Object.values(values), status])).toEqual([
      [1, 3, 'converged'],
      [1, 9, 'converged'],
      [5, 3, 'invalid'],
      [5, 9, 'converged'],
    ]);
  });

  test('over a limit is a frontier, on which infeasible points are rows', async () => {
    const result = await sweep(sparesProblem(), { 'constraints.risk.max': [0.01, 0.051, 0.2] });
    expect(result.axes[0]).toMatchObject({ limits: 'risk', unit: 'probability' });
    expect(result.points).toMatchObject([
      { status: 'infeasible' },
      { best: { plan: { spares: 9 } }, kept: { status: 'infeasible' } },
      { best: { plan: { spares: 3 } }, kept: { status: 'feasible', regret: 0 } },
    ]);
    expect(result.points[1].kept.regret).toBeUndefined();
    expect(studyWording(result).table.rows[0].slice(0, 2)).toEqual(['0.01', 'infeasible']);
  });

  test("still solves a point at which today's plan is no plan", async () => {
    const result = await sweep(sparesProblem(), { 'parameters.shelf': [2] });
    expect(result.points[0]).toMatchObject({
      best: { plan: { spares: 2 } },
      kept: { status: 'invalid' },
    });
    expect(studyWording(result).notes.join()).toMatch(/1 point.*invalid.*do not fit/);
  });

  test('goes on past a run that throws, and warns of it', async () => {
    const { points, warnings } = await sweep(sparesProblem(), { 'parameters.loss': [13, 8] });
    expect(points).toMatchObject([
      { status: 'failed', message: 'Unlucky.' },
      { status: 'converged' },
    ]);
    expect(warnings).toEqual(['In 1 of 3 runs: There is no result. Unlucky.']);
  });

  test('holds what was finished when it is cancelled', async () => {
    const stop = new AbortController();
    const onProgress = ({ done }) => done === 3 && stop.abort();
    const axes = { 'parameters.loss': [1, 2, 3, 4, 5] };
    const result = await sweep(sparesProblem(), axes, { signal: stop.signal, onProgress });
    expect(result.status).toBe('cancelled');
    expect(result.points.map(({ values }) => values['parameters.loss'])).toEqual([1, 2]);
    expect(await sweep(sparesProblem(), axes, { signal: stop.signal })).toBeUndefined();
  });
});

describe('a tornado', () => {
  const tornado = (parameters, percent?) =>
    study(sparesProblem(parameters), { kind: 'tornado', percent });
  const barOf = ({ bars }, label) => bars.find((bar) => bar.label === label);

  test('moves every number by 10 %, defaults included, and puts the widest swing first', async () => {
    const { bars } = await tornado({});
    expect(bars.map(({ label, down, up }) => [label, down.value, up.value]).slice(2)).toEqual([
      ['price', 0.9, 1.1],
      ['shelf', 18, 22],
    ]);
    expect(bars.map(({ swing }) => +swing.toFixed(9))).toEqual([0.8, 0.8, 0.6, 0]);
  });

  test('clips at a limit of the schema, and skips a move that starts on one', async () => {
    const result = await tornado({ demand: 0.95, shelf: 30 });
    expect(barOf(result, 'demand')).toMatchObject({
      down: { value: 0.855, clipped: false },
      up: { value: 1, clipped: true },
      notes: ['The move up was clipped at 1. It must be at most 1.'],
    });
    expect(barOf(result, 'shelf').up).toBeUndefined();
    expect(barOf(result, 'shelf').notes).toEqual([expect.stringContaining('up was skipped')]);
  });

  test('finds a limit that only a rule between two keys sets', async () => {
    const { up, notes } = barOf(await tornado({ band: { low: 10, high: 10.3 } }), 'band.low');
    expect(up.value).toBeLessThanOrEqual(10.3);
    expect(up.value).toBeGreaterThan(10.29);
    expect(notes[0]).toMatch(/clipped.*low is above high/);
  });

  test('keeps whole numbers whole, and says which numbers cannot move', async () => {
    const crews = [
      { name: 'day', size: 16 },
      { name: 'night', size: 2 },
    ];
    const result = await tornado({ price: 0, crews });
    expect(barOf(result, 'crews.day.size')).toMatchObject({
      down: { value: 14 },
      up: { value: 18 },
    });
    expect(result.skipped).toMatchObject([
      { path: 'parameters.price', reason: expect.stringContaining('moves 0') },
      { path: 'parameters.crews.1.size', reason: expect.stringContaining('whole number') },
    ]);
  });

  test('moves the time that a logarithm stands for, and a negative number the right way', async () => {
    const result = await tornado({ mu: 0, band: { low: -10, high: 1 } });
    expect(Math.exp(barOf(result, 'mu').down.value)).toBeCloseTo(0.9, 12);
    expect(barOf(result, 'band.low')).toMatchObject({ down: { value: -11 }, up: { value: -9 } });
  });

  test('leaves out a bar of which cancelling left only half', async () => {
    const stop = new AbortController();
    const controls = { signal: stop.signal, onProgress: ({ done }) => done === 4 && stop.abort() };
    const { bars } = await study(sparesProblem(), { kind: 'tornado' }, controls);
    expect(bars.map(({ label }) => label)).toEqual(['price']);
  });
});

test.each([
  [[0.2, 0.6, 0.2], { 0: 0.6 }, [0.6, 0.3, 0.1]],
  [[0.2, 0.6, 0.2], { 0: 0.5, 1: 0.1 }, [0.5, 0.1, 0.4]],
  [[1, 0, 0], { 0: 0.8 }, [0.8, 0.1, 0.1]],
])('weights %j changed by %j still sum to 1', (weights, changes, expected) => {
  const mix = { type: 'mixture', components: weights.map((weight) => ({ weight })) };
  const values = Object.entries(changes).map(([at, value]) => [
    `parameters.mix.components.${at}.weight`,
    value,
  ]);
  const { parameters } = changed(sparesProblem({ mix }), Object.fromEntries(values));
  expect(parameters.mix.components.map(({ weight }) => weight)).toEqual(expected);
});

describe('a threshold search', () => {
  // n spares are best for a demand from n (n + 1) / 32 to (n + 1) (n + 2) / 32: 0.1875 and 0.375
  // for 2, 0.375 and 0.625 for 3. The risk climbs between these, and drops at each.
  const request = (limit, changes = {}) => ({
    kind: 'threshold',
    path: 'parameters.demand',
    from: 0,
    to: 1,
    requirement: { metric: 'risk', bound: 'max', limit },
    ...changes,
  });
  const answer = async (...given: Parameters<typeof request>) =>
    (await study(sparesProblem(), request(...given))).thresholds[0];

  test('finds the last crossing, and the gaps before it', async () => {
    const { outcome, value, stretches, jump, sentences } = await answer(0.14001);
    expect({ outcome, value, jump }).toEqual({ outcome: 'found', value: 0.7, jump: false });
    expect(stretches).toEqual([
      [0, 0.56],
      [0.6251, 0.7],
    ]);
    expect(sentences.join()).toMatch(/Not every smaller value/);
  });

  test('finds a stretch that lies between two scanned values that both fail', async () => {
    const { value, stretches } = await answer(0.12601);
    expect(value).toBe(0.63);
    expect(stretches.at(-1)).toEqual([0.6251, 0.63]);
  });

  test('says when the answer is a jump from one plan to another', async () => {
    const { value, jump, sentences } = await answer(0.14, {
      find: 'smallest',
      from: 0.58,
      to: 0.68,
    });
    expect(value).toBeCloseTo(0.625, 4);
    expect(jump).toBe(true);
    expect(sentences.join()).toMatch(
      /changes to spares 3, and the figure jumps from 12\.50\d % to 15\.62\d %/,
    );
  });

  test('tells the end of the range, and no answer, from an answer', async () => {
    expect(await answer(0.9)).toMatchObject({ outcome: 'end', value: 1 });
    expect(await answer(0.01, { from: 0.5 })).toMatchObject({ outcome: 'none', value: null });
  });

  test('tries only whole values of a whole number, once for each value of an axis', async () => {
    const changes = {
      find: 'smallest',
      path: 'parameters.shelf',
      to: 30,
      vary: vary({ 'parameters.demand': [0.3, 0.5] }),
    };
    const result = await study(sparesProblem(), request(0.16, changes));
    expect(result.thresholds.map(({ value }) => value)).toEqual([1, 3]);
    expect(studyFlags(result).join(' ')).toBe(
      '--smallest parameters.shelf=0..30 --require risk.max=0.16 --vary parameters.demand=0.3,0.5',
    );
  });

  test('gives no answer if it is cancelled', async () => {
    const stop = new AbortController();
    const controls = { signal: stop.signal, onProgress: ({ done }) => done === 25 && stop.abort() };
    const { thresholds } = await study(sparesProblem(), request(0.14), controls);
    expect(thresholds[0]).toMatchObject({ outcome: 'cancelled', value: null });
  });

  test.each([
    [{ to: 0 }, /study.to: The range/],
    [{ to: 2 }, /study.path: parameters.demand: Must be at most 1/],
    [{ requirement: { metric: 'rsik', bound: 'max', limit: 0.1 } }, /Did you mean "risk"/],
    [{ requirement: { metric: 'risk', bound: 'max', limit: 96 } }, /Write 96 % as 0.96/],
  ])('refuses %j', (changes, message) => {
    expect(() => checkStudy(app, sparesProblem(), request(0.1, changes) as never)).toThrow(message);
  });
});

test.each([
  [{ 'parameters.loss': [1, 2], 'parameters.prize': [1] }, /study.vary.1: .*Did you mean "price"/],
  [{ 'parameters.loss': [1, -2] }, /study.vary.0: parameters.loss: Must be at least 0/],
  [{ 'parameters.loss.mean': [1] }, /Is a single value/],
  [{ 'parameters.band': [1], 'parameters.band.low': [1] }, /varied already/],
  [{ 'plan.spares': [1] }, /Must be a dotted path/],
  [{ 'parameters.__proto__.x': [1] }, /Must be a dotted path/],
  [
    { 'parameters.loss': Array(101).fill(1), 'parameters.price': Array(100).fill(1) },
    /limit is 10000/,
  ],
])('sweep %# is refused before any run', (axes, message) => {
  const request = { kind: 'sweep', vary: vary(axes) } as never;
  expect(() => checkStudy(app, sparesProblem(), request)).toThrow(message);
});

test('the CSV has a row for each point, and names stay text', async () => {
  const problem = sparesProblem({ crews: [{ name: 'day', size: 1 }] }, ONE);
  const [header, row] = studyCsv(await sweep(problem, { 'parameters.crews.0.name': ['=1+1'] }));
  expect(header).toMatch(/^parameters.crews.0.name,status,objective,.*,metrics.profit\n$/);
  expect(row).toBe(
    `'=1+1,converged,7,,,problem,feasible,9,2,${2 / 7},,,spares 3,"{""spares"":3}",,7,0.125,93\n`,
  );
});
