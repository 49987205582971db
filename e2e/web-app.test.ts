import { createMaintopt } from 'maintopt';
import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { parse } from 'yaml';
import { browserIsAtHand, launchBrowser } from './browser';
import { buildCommand, ROOT, scratchFolder } from './checkout';
import { ornatePolicy } from './ornate-policy';
import { serve } from './serving';

const app = createMaintopt();
const MARKUP = '<img src=x onerror=alert(1)>';
const FORMULA = '=1+1';
const ageProblem = (failure) => ({
  policy: 'age-replacement',
  parameters: {
    lifetime: { type: 'weibull', scale: 10, shape: 3 },
    costs: { preventive: 1, failure },
  },
});
const ageFor = async (problem) => (await app.solve(problem)).plan.replaceAt.toPrecision(4);

let cwd, cli, server, browser, page, complaints;

const button = (name, within = page) => within.getByRole('button', { name, exact: true });
const press = (name, within = page) => button(name, within).click();
const group = (...names) =>
  names.reduce((outer, name) => outer.getByRole('group', { name, exact: true }).first(), page);
const field = (path, form = 'problem') => page.locator(`[id="${form}.${path}"]`);
const errorAt = (path, form = 'problem') => field(`${path}:error`, form);
const panel = () => page.getByRole('tabpanel');
const sees = (text, within = panel()) =>
  within.getByText(text).filter({ visible: true }).first().waitFor();
const tab = (name) => page.getByRole('tab', { name }).click();
const choose = (select, label) => select.selectOption({ label });
const pick = (policy) => page.getByLabel('Policy', { exact: true }).selectOption(policy);

async function download(name) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(name)]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), 'utf8') };
}

async function give(buttonName, name, text) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(buttonName)]);
  await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}

async function open(problem, name = 'asset.json') {
  await give('Open…', name, JSON.stringify(problem));
  await page.getByRole('heading', { name }).waitFor();
}

const saved = async () => parse((await download('Save')).text);

/** Presses a button, and waits for the result of the run that it starts. */
async function run(name) {
  await press(name);
  await sees('Up to date.');
}

async function solveEndlessly() {
  await page.getByLabel('Solve as I type').uncheck();
  await page.getByText('Solver settings').click();
  await field('maxEvaluations', 'options').fill('1e12');
  await field('solver', 'options').selectOption('random-search');
  await press('Solve');
}

async function visit(url) {
  await page?.context().close();
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 } });
  context.setDefaultTimeout(60_000);
  context.on('console', (line) => line.type() === 'error' && complaints.push(line.text()));
  context.on('weberror', (error) => complaints.push(error.error().stack));
  context.on('dialog', (dialog) => complaints.push(dialog.message()) && dialog.dismiss());
  context.on('request', (request) => {
    if (new URL(request.url()).origin !== new URL(url).origin) complaints.push(request.url());
  });
  page = await context.newPage();
  await page.goto(url);
}

/** The browser itself logs a request that is refused or lost. */
function excuse(pattern) {
  expect(complaints).toContainEqual(expect.stringMatching(pattern));
  complaints = complaints.filter((line) => !pattern.test(line));
}

(browserIsAtHand('the tests of the web app') ? describe : describe.skip)('the web app', () => {
  beforeAll(async () => {
    cwd = scratchFolder();
    [cli, browser] = await Promise.all([buildCommand(join(cwd, 'dist')), launchBrowser()]);
    symlinkSync(join(ROOT, 'examples'), join(cwd, 'examples'), 'junction');
    writeFileSync(join(cwd, 'ornate.js'), ornatePolicy(join(cwd, 'dist/index.js')));
    server = await serve(cli, cwd, ['--plugin', './ornate.js']);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.stop();
    rmSync(cwd, { recursive: true, force: true });
  });
  beforeEach(() => (complaints = []));
  afterEach(() => expect(complaints).toEqual([]));

  describe('with a server at hand', () => {
    beforeEach(() => visit(server.url));

    test.each(app.list().policies.map(({ id }) => id))(
      '%s goes from its form to a report',
      async (id) => {
        await pick(id);
        await sees('Up to date.');
        const lead = await panel().locator('.lead').first().textContent();
        expect(lead).toMatch(/\d/);
        expect(await panel().locator('figure svg').count()).toBeGreaterThan(0);

        const report = await download('Download report');
        expect(report.name).toMatch(/\.html$/);
        expect(report.text).toContain(`policy: ${id}`);
        expect(await saved()).toEqual(app.example(id));

        await page.setViewportSize({ width: 360, height: 700 });
        for (const side of ['Results', 'Problem']) {
          await press(side);
          expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
        }
        const unnamed = /- (textbox|combobox|checkbox|button|group)(:| \[|$)/m;
        expect(await page.locator('body').ariaSnapshot()).not.toMatch(unnamed);

        await page.setContent(report.text);
        expect(await page.locator('.lead').first().textContent()).toBe(lead);
      },
    );

    test('a change is solved at once, and a late answer does not replace a newer one', async () => {
      await open(ageProblem(5));
      await sees(await ageFor(ageProblem(5)));

      let release;
      const held = new Promise((resolve) =>
        page.route(/\/view$/, (route) => resolve((release = () => route.continue())), { times: 1 }),
      );
      await field('parameters.costs.failure').fill('8');
      await held;
      await field('parameters.costs.failure').fill('12,5');
      await sees('Read as 12.5', group('Costs'));
      const newest = await ageFor(ageProblem(12.5));
      await sees(newest);
      await release();

      await page.getByLabel('Solve as I type').uncheck();
      await field('parameters.costs.failure').fill('20');
      await sees('Out of date');
      expect((await download('Download report')).text).toContain(newest);
      await run('Solve');
      await sees(await ageFor(ageProblem(20)));
      await press('Make this the current plan');
      const { replaceAt } = (await saved()).plan;
      expect(replaceAt.toPrecision(4)).toBe(await ageFor(ageProblem(20)));
      await field('plan.replaceAt').fill('7.25');
      await run('Evaluate the current plan');
      await sees('7.250');
    });

    test('a long solve shows its progress, is not repeated unasked, and can be cancelled', async () => {
      await solveEndlessly();
      await sees(/evaluations · best so far \d/);
      await page.getByLabel('Solve as I type').check();
      await sees('Paused');
      await press('Cancel');
      await sees('Cancelled: this is what it had so far.');
      await sees('Replace');

      const solves = [];
      page.on('request', (request) => request.url().endsWith('/solve') && solves.push(request));
      const checked = page.waitForResponse(/\/check$/);
      await field('parameters.costs.failure').fill('11');
      await checked;
      await sees('Out of date');

      await field('maxEvaluations', 'options').fill('10');
      await run('Solve');
      await panel().getByText('Paused').waitFor({ state: 'detached' });
      expect(solves.map((each) => each.postDataJSON().options.maxEvaluations)).toEqual([10]);
    });

    test('errors stand beside their fields, and the list of them leads there', async () => {
      await field('parameters.teams.1.falseNegative').fill('15');
      await sees('For 15 %, write 0.15', errorAt('parameters.teams.1.falseNegative'));
      await field('parameters.costs.failure').fill('1,250');
      await sees('1.250 or 1250', errorAt('parameters.costs.failure'));
      await field('parameters.costs.preventive').fill('');
      await sees('Fill this in', errorAt('parameters.costs.preventive'));
      expect(await button('Solve').isDisabled()).toBe(true);

      await press('Costs › Failure', panel());
      await page
        .locator('[id="problem.parameters.costs.failure"][aria-invalid=true]:focus')
        .waitFor();
    });

    test('a reload or a change of policy loses no edit, even half typed', async () => {
      await field('parameters.costs.failure').fill('1e');
      await press('Add team');
      await page.locator('[id$=".name"]:focus').fill('night shi');
      await pick('age-replacement');
      await page.getByLabel('Replace at: Never').check();
      await page.reload();
      expect(await page.getByLabel('Replace at: Never').isChecked()).toBe(true);
      expect((await saved()).plan).toEqual({ replaceAt: null });

      await pick('inspector-assignment');
      await errorAt('parameters.costs.failure').waitFor();
      expect(await field('parameters.costs.failure').inputValue()).toBe('1e');
      expect(await page.locator('[id$=".name"]').last().inputValue()).toBe('night shi');
      const stored = await page.evaluate('Object.values(localStorage).map((t) => JSON.parse(t))');
      expect(stored.map(({ formatVersion }) => formatVersion)).toEqual([1, 1, 1]);
    });

    test('a file is opened, mended and saved; an example can be undone', async () => {
      await give('Open…', 'broken.yaml', 'policy: age-replacement\nparameters: [');
      await sees(/broken\.yaml:\d/, page);

      const problem = ageProblem(5);
      await open({ ...problem, formatVersion: 1, colour: 'red' }, 'pump.json');
      await sees('Unknown key', errorAt('colour'));
      await press('Remove colour');
      await choose(page.getByLabel('Objective: kind'), 'Maximise…');
      await press('Add constraint');
      await page.getByLabel('Constraint 1: Metric').selectOption({ index: 0 });
      await field('constraints.costRate.max').fill('0,4');
      const edited = {
        ...problem,
        formatVersion: 1,
        objective: { maximize: 'costRate' },
        constraints: { costRate: { max: 0.4 } },
      };
      const file = await download('Save');
      expect([file.name, parse(file.text)]).toEqual(['pump.yaml', edited]);

      await press('Examples…');
      await page.getByRole('button', { name: /^Age replacement/ }).click();
      const example = readFileSync(join(ROOT, 'examples/age-replacement.yaml'), 'utf8');
      expect(await saved()).toEqual(parse(example));
      await press('Undo');
      expect(await saved()).toEqual(edited);
    });

    test('a mixture can hold a mixture, and is previewed', async () => {
      await open(ageProblem(5));
      await choose(page.getByLabel('Lifetime: kind'), 'Mixture');
      await field('parameters.lifetime.components.0.weight').fill('1');
      await choose(page.getByLabel('Component 1: kind'), 'Mixture');
      await sees('once its values are complete', group('Lifetime'));
      const inner = { type: 'weibull', scale: 10, shape: 3, weight: 1 };
      for (const key of ['scale', 'shape', 'weight']) {
        await field(`parameters.lifetime.components.0.components.0.${key}`).fill(`${inner[key]}`);
      }
      await group('Lifetime').locator('svg').first().waitFor();
      expect((await saved()).parameters.lifetime).toEqual({
        type: 'mixture',
        components: [{ type: 'mixture', weight: 1, components: [inner] }],
      });
    });

    test("a plugin's policy gets a working form", async () => {
      await pick('ornate');
      await sees('fixed <b>interval</b>', page);
      await sees('3.000');

      await press('Add entry', group('Structure'));
      await choose(page.getByLabel('Entry 2: kind'), 'Parallel');
      await field('parameters.structure.series.1.parallel.0').fill('4');
      await press('Add entry', group('Fees'));
      await page.getByLabel('Entry 1: name').pressSequentially('permit');
      await field('parameters.fees.permit').fill('3');
      await press('Add Window');
      await field('parameters.window.0').fill('1');
      await field('parameters.window.1').fill('2');
      await field('parameters.rush').check();
      await choose(field('parameters.crew'), '2');
      await field('parameters.extra').fill('[3]');
      await sees('5.000');
      expect((await saved()).parameters).toEqual({
        structure: { series: [9, { parallel: [4] }] },
        fees: { permit: 3 },
        window: [1, 2],
        rush: true,
        crew: 2,
        extra: [3],
      });
    });

    test('variants and solvers are compared, by keyboard', async () => {
      await page.getByRole('tab', { name: 'Best plan' }).press('ArrowRight');
      await button('Run the comparison').press('Enter');
      for (const { name } of app.variants(app.example('inspector-assignment'))) await sees(name);

      await open(ageProblem(5));
      await page.getByRole('radio', { name: 'Variants' }).press('ArrowDown');
      await group('Solvers to compare').getByLabel('random-search').press('Space');
      await run('Run the comparison');
      const { text } = await download('Download report');
      expect(text).toMatch(/slsqp/);
      expect(text).not.toMatch(/random-search/);
      await sees(await ageFor(ageProblem(5)));
    });

    test('a tornado, a sweep and a threshold are studied', async () => {
      const study = (path) => field(path, 'study');
      await open(ageProblem(5));
      await tab('Sensitivity');
      await study('percent').fill('150');
      await press('Run the study');
      await sees('100', errorAt('percent', 'study'));
      await study('percent').fill('20');
      await run('Run the study');
      expect((await download('Download CSV')).text).toMatch(/parameters\.costs\.failure,.*6/);

      await page.getByRole('radio', { name: 'Sweep' }).check();
      await choose(study('vary.0.path'), 'Costs › Failure (5)');
      await study('vary.0.values.from').fill('4');
      await study('vary.0.values.to').fill('16');
      await run('Run the study');
      await sees(await ageFor(ageProblem(14)));

      await page.getByRole('radio', { name: 'Threshold' }).check();
      await choose(study('path'), 'Costs › Failure (5)');
      await study('from').fill('2');
      await study('to').fill('50');
      await study('requirement.limit').fill(
        `${(await app.solve(ageProblem(13.57))).metrics.costRate}`,
      );
      await run('Run the study');
      await sees(/13\.5[67]/);
    });

    test("a team's name stays text in the app, the report and the CSV", async () => {
      const { parameters } = app.example('inspector-assignment');
      await open({ policy: 'inspector-assignment', parameters });
      await field('parameters.teams.0.name').fill(MARKUP);
      await field('parameters.teams.2.name').fill(FORMULA);
      const showsBoth = async (within) => {
        for (const name of [MARKUP, FORMULA]) await sees(name, within);
        expect(await page.locator('img[src=x]').count()).toBe(0);
      };
      await run('Solve');
      await showsBoth(panel());
      const report = await download('Download report');

      await tab('Sensitivity');
      await run('Run the study');
      const cells = Papa.parse((await download('Download CSV')).text).data.flat();
      for (const name of [MARKUP, FORMULA]) expect(cells.join()).toContain(name);
      expect(cells.filter((cell) => /^\s*[=+@-]/.test(cell) && isNaN(+cell))).toEqual([]);
      expect(await page.locator('img[src=x]').count()).toBe(0);

      await page.setContent(report.text);
      await showsBoth(page);
    });

    test('records are dropped, an ambiguity is settled, and a fit goes into the problem', async () => {
      await tab('Fit records');
      await give('Choose a file…', 'none.csv', 'time,event\n1,0\n2,0\n');
      await sees('No unit has failed', panel().getByRole('alert'));

      // With only failures, the best exponential has their mean: 5.5 if the comma is a decimal one.
      const rows = Array.from({ length: 10 }, (_, index) => `${index + 1},000;1`);
      await page.evaluate(`{
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([${JSON.stringify(`time;event\n${rows.join('\n')}`)}], 'pumps.csv'));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
      }`);
      await sees('depends on the decimal mark');
      await press('1', panel());
      await sees('Up to date.');
      expect(await panel().locator('figure').count()).toBeGreaterThanOrEqual(2);

      const fits = await field('fit', 'use').locator('option').allTextContents();
      await choose(
        field('fit', 'use'),
        fits.find((name) => name.endsWith('Exponential')),
      );
      await choose(page.getByLabel('Use it as'), 'Delay time');
      await press('Use in the problem');
      const { delayTime, timeToDefect } = (await saved()).parameters;
      expect(delayTime.mean ?? 1 / delayTime.rate).toBeCloseTo(5.5, 4);
      expect(timeToDefect).toEqual(app.example('inspector-assignment').parameters.timeToDefect);
    });

    test("inspection records give both lifetimes, in the problem's unit of time", async () => {
      const rows = Array.from({ length: 30 }, (_, id) => {
        const last = 60 + 12 * (id % 5);
        const passed = Array.from({ length: last / 12 }, (_, at) => `${id},${12 * (at + 1)},ok\n`);
        return `${passed.join('')}${id},${id % 3 ? `${last + 12},defective` : `${last + 9},failed`}`;
      });
      await tab('Fit records');
      await give('Choose a file…', 'log.csv', `id,time (months),finding\n${rows.join('\n')}`);
      await press('Use in the problem');
      await sees('“Time to defect” and “Delay time”');
      const problem = await saved();
      const { timeToDefect, delayTime } = problem.parameters;
      expect(app.lifetime(timeToDefect).mean).toBeCloseTo(7.5, 0);
      expect(delayTime).not.toEqual(app.example(problem.policy).parameters.delayTime);
    });
  });

  test('a server that wants a token, is busy or is gone says so', async () => {
    const token = 'a-token-for-this-test-alone';
    const own = await serve(cli, cwd, ['--workers', '1', '--queue', '0'], token);
    try {
      await visit(own.url);
      await sees('wants a token', page);
      for (const attempt of ['wröng', token]) {
        await page.getByLabel('Token').fill(attempt);
        await press('Use this token');
        await sees(attempt === token ? 'Up to date.' : 'did not accept', page);
      }
      excuse(/status of 401/);

      await visit(`${own.url}#token=${token}`);
      await sees('Up to date.');
      expect(page.url()).not.toContain(token);
      await solveEndlessly();
      await sees('best so far');
      await tab('Compare');
      await press('Run the comparison');
      await sees(/busy/i);
      excuse(/status of 503/);
    } finally {
      await own.stop('SIGKILL');
    }
    await sees('The server does not answer. Your edits are kept.', page);
    expect(JSON.parse((await download('Save')).text)).toEqual(app.example('inspector-assignment'));
    excuse(/net::ERR_/);
  });
});
