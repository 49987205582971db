import Ajv from 'ajv/dist/2020';
import { createMaintopt } from 'maintopt';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { awkwardSolvers } from './awkward-solvers';
import { buildCommand, ROOT, scratchFolder } from './checkout';
import { succeed } from './execute';
import { launch, serve } from './serving';

const app = createMaintopt();
const problem = app.example('inspector-assignment');
const simple = app.example('age-replacement');
const ENDLESS = { problem, options: { solver: 'random-search', maxEvaluations: 1e12 } };
const MARKUP = '<img src=x onerror=alert(1)>';
const asJson = (value) => JSON.parse(JSON.stringify(value));
const untimed = (result) => ({ ...asJson(result), seconds: 0 });
const withParameters = (base, more) => ({ ...base, parameters: { ...base.parameters, ...more } });
const pathsOf = (issues) => issues.map(({ path }) => path.join('.'));

/** Its cost rate, price / t + t, is least at the square root of the price. */
const policyPlugin = (library) => `
const { definePlugin, fields, real, z } = require(${JSON.stringify(library)});
module.exports = definePlugin({ id: 'cleaning', policies: [{
  id: 'cleaning',
  summary: 'Cleans at a fixed interval.',
  parameters: () => z.strictObject({ price: fields.cost('Of one cleaning.') }),
  plan: z.strictObject({ every: fields.time('The interval.') }),
  metrics: { costRate: { label: 'Cost rate', unit: 'cost/time', of: 'cost', per: 'length' } },
  example: { parameters: { price: 9 }, plan: { every: 1 } },
  prepare({ price }) {
    const exact = ({ every }) => ({ cost: price + every ** 2, length: every });
    const same = ({ every }) => ({ every });
    const space = { variables: { every: real({ min: 0.1, max: 100 }) } };
    return { space, toPlan: same, toPoint: same, runToFailure: { every: 100 }, simulate: exact, exact };
  },
}] });`;

let cwd, cli;
beforeAll(async () => {
  cwd = scratchFolder();
  cli = await buildCommand(join(cwd, 'dist'));
  symlinkSync(join(ROOT, 'examples'), join(cwd, 'examples'), 'junction');
  writeFileSync(join(cwd, 'awkward.js'), awkwardSolvers(join(cwd, 'dist/index.js')));
  writeFileSync(join(cwd, 'cleaning.js'), policyPlugin(join(cwd, 'dist/index.js')));
});
afterAll(() => rmSync(cwd, { recursive: true, force: true }));

/** Reads a stream up to an event of this name, and leaves it open. */
async function until(stream, name) {
  for (let next; !(next = await stream.next()).done;) {
    if (next.value.event === name) return next.value.data;
  }
  throw new Error(`The stream had no ${name}.`);
}

describe('a server with a plugin', () => {
  let server, document, ajv;
  beforeAll(async () => {
    server = await serve(cli, cwd, [
      '--plugin',
      './cleaning.js',
      '--workers',
      '2',
      '--queue',
      '30',
    ]);
    document = (await server.ask('openapi.json')).body;
    ajv = new Ajv({ strict: false }).addSchema(document, 'api');
  });
  afterAll(() => server.stop());

  /** Asks what must succeed, and holds the request and the answer to the OpenAPI document. */
  async function get(path, body?) {
    const answer = await server.ask(path, body);
    expect(answer).toMatchObject({ status: 200 });
    const template = `/${path.replace(/\?.*/, '').replace(/^(runs|policies)\/[^/]+/, '$1/{id}')}`;
    const operation = `api#/paths/${encodeURIComponent(template.replaceAll('/', '~1'))}/${body === undefined ? 'get' : 'post'}`;
    const holds = (part, value) => {
      ajv.validate({ $ref: `${operation}/${part}/content/application~1json/schema` }, value);
      expect(ajv.errors).toBeNull();
    };
    if (body?.constructor === Object) holds('requestBody', asJson(body));
    if (typeof answer.body === 'object') holds('responses/200', answer.body);
    return { ...answer, run: `runs/${answer.headers['maintopt-run']}` };
  }

  test('its OpenAPI document passes a validator', async () => {
    writeFileSync(join(cwd, 'openapi.json'), JSON.stringify(document));
    const validator = join(ROOT, 'node_modules/.bin/validate-api');
    expect(JSON.parse(await succeed(validator, ['openapi.json'], { cwd }))).toEqual({
      valid: true,
    });
  });

  test('the page and its script come with a strict policy', async () => {
    const { body, headers } = await server.ask('/');
    expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
    const script = await server.ask(`/${/<script[^>]* src="(?:\.\/)?([^"]+)"/.exec(body)[1]}`);
    expect(script.headers['content-type']).toMatch(/^text\/javascript/);
  });

  test("the plugin's policy is listed, described, solved and reported", async () => {
    const { policies, solvers } = (await get('catalog')).body;
    expect(policies.map(({ id }) => id)).toContain('cleaning');
    expect(solvers.find(({ id }) => id === 'asa').options.properties).toHaveProperty('preset');
    const { schema, example } = (await get('policies/cleaning')).body;
    expect(schema.properties.parameters.properties.price.description).toBe('Of one cleaning.');
    const { body, run } = await get('solve', { problem: example });
    expect(body.plan.every).toBeCloseTo(3, 3);
    expect((await get(`${run}/report`)).body).toContain('--plugin ./cleaning.js');
  });

  test('every shipped example is valid', async () => {
    const { examples } = (await get('examples')).body;
    expect(examples.length).toBeGreaterThan(5);
    for (const { problem, description } of examples) {
      expect(description).toMatch(/^\w.*\.$/);
      expect((await get('check', { problem })).body.issues).toEqual([]);
    }
  });

  test('check places each issue, and tells what it still can', async () => {
    const costs = { preventive: 1, failure: -1 };
    const bad = (await get('check', { problem: withParameters(simple, { costs }) })).body;
    expect(pathsOf(bad.issues)).toEqual(['problem.parameters.costs.failure']);
    const badPlan = (await get('check', { problem: { ...simple, plan: { replaceAt: -1 } } })).body;
    expect(pathsOf(badPlan.issues)).toEqual(['problem.plan.replaceAt']);
    expect(badPlan.metrics.costRate.unit).toBe('cost/time');
    const unfit = (await get('check', { problem, options: { solver: 'slsqp' } })).body;
    expect(pathsOf(unfit.issues)).toEqual(['options.solver']);
    expect(unfit.solvers).toContainEqual({ id: 'asa' });
    expect(unfit.solvers).toContainEqual({ id: 'slsqp', refusal: expect.stringMatching(/length/) });
  });

  test('a problem is written and read back, in UTF-16 too, and a mistake has its line', async () => {
    const { text } = (await get('format', { problem })).body;
    for (const bytes of [Buffer.from(text), Buffer.from(`\ufeff${text}`, 'utf16le')]) {
      expect((await get('parse', bytes)).body).toEqual({ issues: [], problem });
    }
    expect((await get('parse?name=a.yaml', 'parameters: {}\npolicy: none')).body).toMatchObject({
      problem: { policy: 'none' },
      issues: [{ path: ['problem', 'policy'], place: expect.stringMatching(/^a\.yaml:2:/) }],
    });
    expect((await get('parse', 'a: [')).body).toEqual({ issues: [expect.anything()] });
  });

  test('a lifetime is previewed', async () => {
    const { body } = await get('preview', { lifetime: { type: 'exponential', mean: 2 } });
    expect(body).toMatchObject({ mean: 2, view: { html: expect.stringContaining('<svg') } });
    expect(body.quantiles[1]).toEqual({ probability: 0.5, time: expect.closeTo(2 * Math.LN2, 9) });
    const bad = await get('preview', { lifetime: { type: 'weibull', scale: 1, shape: 0 } });
    expect(pathsOf(bad.body.issues)).toEqual(['lifetime.shape']);
  });

  test('evaluate and both comparisons agree with the library', async () => {
    const evaluated = await get('evaluate', { problem });
    expect(untimed(evaluated.body)).toEqual(untimed(await app.evaluate(problem)));
    const variants = await get('compare/variants', { problem });
    const costsOf = (list) => list.map(({ result }) => result.metrics.costRate);
    expect(costsOf(variants.body.variants)).toEqual(costsOf((await app.compare(problem)).variants));
    const options = { maxEvaluations: 200 };
    const solvers = await get('compare/solvers', { problem, options });
    expect(solvers.body.solvers.map(({ id }) => id)).not.toContain('slsqp');
    expect(untimed(solvers.body.solvers.find(({ id }) => id === 'ga').result)).toEqual(
      untimed(await app.solve(problem, { ...options, solver: 'ga' })),
    );
    for (const { run } of [evaluated, variants, solvers]) {
      expect((await get(`${run}/view`)).body.html).toContain('<table');
    }
  });

  test("users' text stays text in the view, the report and the CSV", async () => {
    const teams = [{ ...problem.parameters.teams[0], name: MARKUP }];
    const named = { ...withParameters(problem, { teams }), plan: undefined };
    const solved = await get('solve', { problem: named });
    const report = await get(`${solved.run}/report`);
    const name = 'inspector-assignment-solve.html';
    expect(report.headers['content-disposition']).toBe(`attachment; filename="${name}"`);
    for (const html of [(await get(`${solved.run}/view`)).body.html, report.body]) {
      expect(html).toContain('onerror');
      expect(html).not.toContain('<img');
    }
    const vary = [{ path: 'parameters.teams.0.name', values: ['=1+1', MARKUP] }];
    const study = await get('sensitivity', { problem: named, study: { kind: 'sweep', vary } });
    expect((await get(`${study.run}/csv`)).body).toMatch(/^'=1\+1,converged,/m);
    expect((await get(`${study.run}/report`)).body).not.toContain('<img');
  });

  test('a table is fitted, once its ambiguity is settled', async () => {
    const table = 'time;event\n1,100;1\n2,200;1\n3,300;1\n1,400;0\n';
    const unclear = await server.ask('fit?name=a.csv', table);
    expect(unclear.body.error.issues).toMatchObject([{ path: ['decimal'] }]);
    expect(unclear.body.error.issues[0].choices.map(({ value }) => value)).toContain('comma');
    const query = `decimal=comma&distribution=exponential&seed=2&column=time=time&name=${encodeURIComponent(MARKUP)}`;
    const { body, run } = await get(`fit?${query}`, table);
    // Three failures in a total time of 8.
    expect(app.lifetime(body.fits[0].model).mean).toBeCloseTo(8 / 3, 5);
    expect((await get(`${run}/view`)).body.html).toContain('<svg');
    expect((await get(`${run}/report`)).body).toMatch(/^<!doctype html>(?![^]*<img)/);
  });

  test('of 50 solves at once, each is right or told "busy", and the page answers', async () => {
    // Both threads are held until all have been asked, so that the queue must overflow.
    const holders = [0, 1].map(() => server.events('solve', ENDLESS));
    await Promise.all(holders.map((stream) => until(stream, 'progress')));
    const problems = Array.from({ length: 50 }, (_, index) =>
      withParameters(problem, { costs: { preventive: 1, failure: 5 + index } }),
    );
    let refused = 0;
    let full;
    const overflowed = new Promise((resolve) => (full = resolve));
    const answers = problems.map(async (problem) => {
      const answer = await server.ask('solve', { problem });
      if (answer.status === 503 && ++refused === 20) full();
      return answer;
    });
    await overflowed;
    expect((await server.ask('/')).status).toBe(200);
    expect((await get('check', { problem })).body.issues).toEqual([]);
    await Promise.all(holders.map((stream) => stream.return()));
    for (const [index, { status, headers, body }] of (await Promise.all(answers)).entries()) {
      if (status === 200) expect(untimed(body)).toEqual(untimed(await app.solve(problems[index])));
      else expect([body.error.code, headers['retry-after']]).toEqual(['busy', '2']);
    }
    expect(refused).toBe(20);
  });

  test('leaving stops the work, of a hung solver too', async () => {
    const one = await serve(cli, cwd, ['--plugin', './awkward.js', '--workers', '1']);
    try {
      // Within the test's time, only their leaving can free the one thread.
      for (const request of [ENDLESS, { problem, options: { solver: 'spins' } }]) {
        const stream = one.events('solve', request);
        await until(stream, 'progress');
        await stream.return();
        expect((await one.ask('solve', { problem: simple })).status).toBe(200);
      }
      const headers = { 'content-type': 'application/json' };
      const leaving = { method: 'POST', headers, body: JSON.stringify(ENDLESS) };
      const plain = fetch(`${one.url}api/v1/solve`, {
        ...leaving,
        signal: AbortSignal.timeout(300),
      });
      await expect(plain).rejects.toMatchObject({ name: 'TimeoutError' });
      expect((await one.ask('solve', { problem: simple })).status).toBe(200);
    } finally {
      await one.stop();
    }
  });

  test('a stop keeps the best plan so far', async () => {
    const stream = server.events('solve', ENDLESS);
    const { run } = await until(stream, 'accepted');
    const { best } = await until(stream, 'progress');
    expect((await server.ask(`runs/${run}/view`)).body.error.message).toMatch(/not finished/);
    await get(`runs/${run}/stop`, '');
    const { status, metrics } = await until(stream, 'result');
    expect(status).toBe('cancelled');
    expect(metrics.costRate).toBeLessThanOrEqual(best.objective * (1 + 1e-6));
  });

  test('a stop keeps the finished points of a study', async () => {
    const values = Array.from({ length: 300 }, (_, index) => 5 + index);
    const study = { kind: 'sweep', vary: [{ path: 'parameters.costs.failure', values }] };
    const options = { solver: 'random-search', maxEvaluations: 2000 };
    const stream = server.events('sensitivity', { problem, study, options });
    const { run } = await until(stream, 'accepted');
    while ((await until(stream, 'progress')).fraction < 0.01);
    await get(`runs/${run}/stop`, '');
    const { status, points } = await until(stream, 'result');
    expect(status).toBe('cancelled');
    expect(points[0].best.objective).toBeGreaterThan(0);
    expect((await get(`runs/${run}/view`)).body.html).toContain('<table');
  });

  test('bad input ends a stream with an error', async () => {
    const solvers = [{ id: 'ga' }, { id: 'asa', options: { preset: 'none' } }];
    const { error } = await until(server.events('compare/solvers', { problem, solvers }), 'error');
    expect(pathsOf(error.issues)).toEqual(['solvers.1.options.preset']);
  });

  const JSON_TYPE = { 'content-type': 'application/json' };
  const nested = (depth) => `{"problem":{"a":${'['.repeat(depth)}${']'.repeat(depth)}}}`;
  const many = [{ path: 'parameters.costs.failure', values: Array(1001).fill(1) }];
  const records = withParameters(simple, { lifetime: { records: 'openapi.json' } });
  test.each(
    [
      ['a foreign Host', 403, /Host/, '/', undefined, { host: 'localhost.example' }],
      ['a foreign Origin', 403, /Origin/, 'solve', { problem }, { origin: 'https://site.example' }],
      [
        "another port's Origin",
        403,
        /Origin/,
        'catalog',
        undefined,
        { origin: 'http://127.0.0.1:1' },
      ],
      ['a null Origin', 403, /Origin/, 'catalog', undefined, { origin: 'null' }],
      ['a file beside the page', 404, /No route/, '/../cli.js'],
      ['a broken URL', 400, /malformed/, 'policies/%zz'],
      ['an unknown policy', 404, /Did you mean/, 'policies/age-replacment'],
      ['an unknown run', 404, /Run it again/, 'runs/none/report'],
      ['a form', 415, /application\/json/, 'solve', '{}', { 'content-type': 'text/plain' }],
      ['broken JSON', 400, /not JSON/, 'solve', '{', JSON_TYPE],
      ['no body', 400, /not JSON/, 'solve', '', JSON_TYPE],
      ['a large body', 413, /4 MB/, 'solve', '', { ...JSON_TYPE, 'content-length': '4194305' }],
      ['a large upload', 413, /32 MB/, 'fit', '', { 'content-length': '33554433' }],
      ['deep nesting', 400, /32 levels/, 'format', nested(100_000), JSON_TYPE],
      ['__proto__', 400, /__proto__/, 'solve', '{"problem":{"__proto__":{}}}', JSON_TYPE],
      [
        'a large study',
        400,
        /1,?000/,
        'sensitivity',
        { problem, study: { kind: 'sweep', vary: many } },
      ],
      ['a plugin', 400, /Unknown key "plugin"/, 'solve', { problem, options: { plugin: 'a.js' } }],
      [
        'a solver by its file',
        400,
        /Unknown solver/,
        'solve',
        { problem, options: { solver: './awkward.js' } },
      ],
      [
        'a problem by its file',
        400,
        /^problem: /,
        'solve',
        { problem: 'examples/fixed-visits.yaml' },
      ],
      ['records by their file', 400, /Records cannot/, 'solve', { problem: records }],
      ['a table by its file', 400, /Unknown key "file"/, 'fit?file=openapi.json', ''],
    ].map(([name, status, message, ...request]) => [name, status, message, request]),
  )('%s is refused with %d', async (_, status, message, request) => {
    const answer = await server.ask(...request);
    expect(answer).toMatchObject({
      status,
      body: { error: { message: expect.stringMatching(message) } },
    });
    expect(ajv.validate({ $ref: 'api#/components/schemas/Failure' }, answer.body)).toBe(true);
  });

  test('its own page may call it, through a tunnel too', async () => {
    const headers = { host: 'localhost:9', origin: 'http://localhost:9' };
    expect((await server.ask('catalog', undefined, headers)).status).toBe(200);
  });

  test('a port in use is bad input', async () => {
    const { port } = new URL(server.url);
    expect(await launch(cli, cwd, ['--port', port]).ending).toEqual({
      status: 2,
      stdout: '',
      stderr: `--port: Port ${port} is in use. Name another, or 0 for any that is free.\n`,
    });
  });
});

describe('a server with a time limit', () => {
  let server;
  beforeAll(async () => {
    server = await serve(cli, cwd, ['--plugin', './awkward.js', '--time-limit', '1']);
  });
  afterAll(() => server.stop());
  const solveWith = (solver) => server.ask('solve', { problem, options: { solver } });

  test('a long run gives its best so far, and a hung one is ended', async () => {
    const [long, hung] = await Promise.all([server.ask('solve', ENDLESS), solveWith('spins')]);
    expect(long.body).toMatchObject({ status: 'cancelled', plan: expect.anything() });
    expect(long.body.warnings).toContainEqual(expect.stringContaining('time limit of 1 s'));
    expect(hung).toMatchObject({ status: 504, body: { error: { code: 'timeout' } } });
  });

  test("a plugin's fault costs only its own request, and shows no stack", async () => {
    expect((await solveWith('exits')).status).toBe(500);
    const { error } = (await solveWith('throws')).body;
    expect(error).toMatchObject({
      code: 'fault',
      message: expect.stringMatching(/^.*Out of ideas.*$/),
    });
    expect((await server.ask('solve', { problem: simple })).status).toBe(200);
  });
});

describe('a token', () => {
  const TOKEN = 'made-up-for-this-test';

  test('is needed to listen elsewhere, and must be long', async () => {
    // The server does not know this for the loopback. Were the check missing, nothing would be open.
    const elsewhere = await launch(cli, cwd, ['--host', '::ffff:127.0.0.1']).ending;
    expect(elsewhere).toMatchObject({ status: 2, stderr: expect.stringMatching(/needs a token/) });
    const short = await launch(cli, cwd, [], 'hush').ending;
    expect(short).toMatchObject({ status: 2, stderr: expect.stringMatching(/^MAINTOPT_TOKEN: /) });
    expect(short.stderr).not.toContain('hush');
  });

  test('guards the API but not the page, and is never printed', async () => {
    const server = await serve(cli, cwd, ['--workers', '1'], TOKEN);
    const statusOf = async (path, token?, body?) =>
      (await server.ask(path, body, token && { authorization: `Bearer ${token}` })).status;
    const statuses = await Promise.all([
      statusOf('/'),
      statusOf('catalog', TOKEN),
      statusOf('catalog'),
      statusOf('catalog', `${TOKEN}x`),
      statusOf('/%61pi/v1/catalog'),
      statusOf('runs/any/stop', undefined, ''),
    ]).finally(() => server.stop());
    expect(statuses).toEqual([200, 200, 401, 401, 401, 401]);
    expect(JSON.stringify(await server.stop())).not.toContain(TOKEN);
  });
});

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 0],
])('%s ends the server with %d, and tells a waiting client', async (signal, status) => {
  const server = await serve(cli, cwd, ['--workers', '1']);
  const stream = server.events('solve', ENDLESS);
  await until(stream, 'progress');
  const ending = server.stop(signal);
  expect((await until(stream, 'error')).error.code).toBe('stopped');
  expect(await ending).toMatchObject({ status, stderr: expect.stringMatching(/^Open .*\n$/) });
});
