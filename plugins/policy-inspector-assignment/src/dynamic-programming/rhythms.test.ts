import { RHYTHMS } from './rhythms';

const [pairs, triples, halved] = RHYTHMS;
const plan = {
  inspections: { times: [1, 2, 3, 4, 5, 6], choices: [0, 0, 0, 0, 1, 1] },
  replaceAt: 7,
};

test('pairs and triples keep the pace and the teams', () => {
  const { choices } = plan.inspections;
  expect(pairs(plan).inspections).toEqual({ times: [1.5, 1.5, 3.5, 3.5, 5.5, 5.5], choices });
  expect(triples(plan).inspections).toEqual({ times: [2, 2, 2, 5, 5, 5], choices });
});

test.each([
  [5, [1, 1, 2, 3, 4], [0, 1, 1, 2, 2]],
  [Infinity, [1, 1, 2, 3], [0, 1, 1, 2]],
])(
  'halving splits the gaps between visits, with a replacement at %f',
  (replaceAt, times, choices) => {
    const visits = { inspections: { times: [1, 1, 3], choices: [0, 1, 2] }, replaceAt };
    const { inspections } = halved(visits);
    expect(inspections).toEqual({ times, choices });
  },
);
