import { createApplication } from '@maintopt/core';
import {
  createMaintopt,
  definePlugin,
  fromSteps,
  InputError,
  LOCAL_OPTIMIZER,
  PluginError,
  provide,
  z,
} from './index';
import { builtInPlugins } from './built-in-plugins';
import { lifetime, policy, solver } from './sound-plugins.fixture';

const pluginOf = (brought) => definePlugin({ id: 'theirs', ...brought });
const open = (brought) => createMaintopt({ plugins: [pluginOf(brought)] });
const boom = () => {
  throw new TypeError('boom');
};
const modelWith = (change) => ({
  ...policy,
  prepare(...given) {
    const model = policy.prepare(...given);
    return { ...model, ...change(model) };
  },
});
/** Works for a while, and then does something else. */
const later =
  (sound, faulty, calls = 20) =>
  (...given) =>
    (calls-- > 0 ? sound : faulty)(...given);
const solving = (step) => ({
  ...solver,
  solve: (search) =>
    fromSteps(function* () {
      yield void step(search);
      return 'converged';
    }),
});
const problem = { policy: 'mine', ...policy.example };

async function expectFault(work, message) {
  const error = await (async () => work())().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(PluginError);
  expect(error.message).toMatch(message);
  expect(error.message).toMatch(/^.*plugin "theirs".*$/);
}

test.each([
  [{ apiVersion: 2 }, /API version 2, and this maintopt has version 1. Update maintopt/],
  [
    { solvers: [{ ...solver, id: 'asa' }] },
    /Two solvers have the id "asa": one in the plugin "asa" and one in/,
  ],
  [{ policys: [policy] }, /Did you mean "policies"/],
  [{ policies: policy }, /"policies" must be a list/],
  [{ policies: [undefined] }, /one policy must be an object, not undefined/],
  [{ policies: [solver] }, /the policy "mine" needs "parameters"/],
  [
    { policies: [{ ...policy, metrics: { rate: { label: 'Rate', unit: 'euro', of: 'cost' } } }] },
    /metric "rate" that needs "unit": one of/,
  ],
  [{ solvers: [{ ...solver, handles: ['integer'] }] }, /needs "handles"/],
  [{ solvers: [{ ...solver, id: 'my solver' }] }, /needs "id"/],
  [{ solvers: [provide([LOCAL_OPTIMIZER], boom)] }, /threw in its factory: boom/],
])('a malformed plugin is refused at once: %#', (brought, message) =>
  expectFault(() => open(brought), message),
);

test.each([
  [
    'prepare',
    { ...policy, prepare: boom },
    /threw in prepare: boom \(.*plugin-faults.test.ts:\d+\)/,
  ],
  ['a refinement', { ...policy, plan: policy.plan.refine(boom) }, /schema of its plan: boom/],
  ['its model', modelWith(() => ({ toPoint: undefined })), /a model that needs "toPoint"/],
  [
    'its space',
    modelWith(() => ({ space: { variables: { age: { kind: 'real', min: 1, max: NaN } } } })),
    /finite range/,
  ],
  [
    'exact, mid-run',
    modelWith(({ exact }) => ({ exact: later(exact, boom) })),
    /threw in exact: boom/,
  ],
  [
    'a NaN, mid-run',
    modelWith(({ exact }) => ({ exact: later(exact, () => ({ cost: NaN, length: 1 })) })),
    /returned NaN as "cost" from exact\({"age":/,
  ],
  [
    'a simulated NaN',
    modelWith(({ simulate }) => ({
      exact: undefined,
      simulate: later(simulate, () => ({ cost: 1, length: NaN })),
    })),
    /NaN as "length" from simulate/,
  ],
  [
    'a NaN in a plan',
    modelWith(() => ({ toPlan: () => ({ age: NaN }) })),
    /{"age":NaN} from toPlan/,
  ],
  ['describe', modelWith(() => ({ describe: boom })), /threw in describe/],
])("a policy's fault in %s names it", (_, broken, message) =>
  expectFault(() => open({ policies: [broken] }).solve(problem), message),
);

test.each([
  ['throws', solving(boom), /the solver "mine" threw in solve: boom/],
  ['evaluates NaN', solving((search) => search.evaluate({ age: NaN })), /evaluated {"age":NaN}/],
  [
    'finds its best outside the space',
    solving((search) => search.evaluate({ age: -1 })),
    /outside the space/,
  ],
  [
    'returns a generator',
    {
      ...solver,
      *solve() {
        yield;
      },
    },
    /must return an Observable/,
  ],
])('a solver that %s is named', (_, broken, message) =>
  expectFault(
    () => open({ policies: [policy], solvers: [broken] }).solve(problem, { solver: 'mine' }),
    message,
  ),
);

test('a lifetime, an evaluator or a local optimiser at fault is named, under a built-in policy', async () => {
  const solve = (brought, options, spec?) => () => {
    const app = open(brought);
    const example = app.example('age-replacement');
    return app.solve({ ...example, parameters: { ...example.parameters, ...spec } }, options);
  };
  const create = (given) => ({ ...lifetime.create(given), survival: () => NaN });
  await expectFault(
    solve({ lifetimes: [{ ...lifetime, create }] }, {}, { lifetime: { type: 'mine', mean: 3 } }),
    /NaN from survival/,
  );
  const nothing = () => ({ value: () => NaN });
  const evaluator = {
    id: 'mine',
    summary: 'None.',
    noisy: false,
    open: () => ({ ofPlan: nothing, ofPoint: nothing }),
  };
  await expectFault(
    solve({ evaluators: [evaluator] }, { evaluator: 'mine' }),
    /NaN as "Cost rate"/,
  );
  await expectFault(
    solve({ localOptimizer: { minimize: boom } }, { solver: 'enumeration' }),
    /threw in minimize: boom/,
  );
});

test('the end of the budget passes through a solver', async () => {
  const app = open({ policies: [policy], solvers: [solver] });
  expect(await app.solve(problem, { solver: 'mine', maxEvaluations: 9 })).toMatchObject({
    status: 'budget',
    evaluations: 9,
  });
});

test("a solver is not blamed for a policy's fault", async () => {
  const faulty = () =>
    definePlugin({
      id: 'other',
      policies: [modelWith(({ exact }) => ({ exact: later(exact, boom) }))],
    });
  const theirs = pluginOf({ solvers: [solver] });
  const solve = (app) => app.solve(problem, { solver: 'mine' });
  await expect(solve(createMaintopt({ plugins: [faulty(), theirs] }))).rejects.toThrow(
    'In the plugin "other"',
  );
  await expect(solve(createApplication([...builtInPlugins, faulty()], [theirs]))).rejects.toThrow(
    TypeError,
  );
});

test("a plugin's own InputError stays what it is", async () => {
  const refusal = new InputError([{ path: ['parameters', 'life'], message: 'Too long.' }]);
  const prepare = () => {
    throw refusal;
  };
  await expect(open({ policies: [{ ...policy, prepare }] }).solve(problem)).rejects.toBe(refusal);
});

test("a solver finds its own policy's model whole, with its class and private members", async () => {
  class Model {
    #secret = 7;
    get secret() {
      return this.#secret;
    }
    twice() {
      return 2 * this.#secret;
    }
  }
  let seen;
  const mine = { ...policy, prepare: (given) => Object.assign(new Model(), policy.prepare(given)) };
  const spy = solving(
    ({ model }) => (seen = [model instanceof Model, model.secret, model.twice()]),
  );
  await open({ policies: [mine], solvers: [spy] }).solve(problem, { solver: 'mine' });
  expect(seen).toEqual([true, 7, 14]);
});

test('a watched schema keeps its description, and a watched run its result', async () => {
  const plugin = pluginOf({
    policies: [
      { ...policy, parameters: () => z.strictObject(policy.parameters().shape).describe('Mine.') },
    ],
  });
  const apps = [
    createApplication([...builtInPlugins, plugin]),
    createMaintopt({ plugins: [plugin] }),
  ];
  expect(apps[1].schema('mine')).toEqual(apps[0].schema('mine'));
  const [bare, watched] = await Promise.all(
    apps.map((app) => app.solve(problem, { solver: 'ga' })),
  );
  expect({ ...watched, seconds: 0 }).toEqual({ ...bare, seconds: 0 });
});
