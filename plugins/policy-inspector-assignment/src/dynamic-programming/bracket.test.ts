import { Bracket } from './bracket';

/** Plans that cost 1 / f for a chance f of failure, which the limit allows up to `allowed`. */
function seek(allowed, least = 0) {
  const bracket = new Bracket({ failure: 10, preventive: 1 }, 1e-3);
  let trials = 0;
  for (let surcharge = 0; surcharge !== undefined; trials++) {
    const failures = Math.max(least, 1 / Math.sqrt(10 + surcharge));
    const bound = 1 / failures + 10 * failures + surcharge * (failures - allowed);
    surcharge = bracket.next({ surcharge, failures, allowed, bound, proposal: failures });
  }
  return { bracket, trials };
}

test('a limit that does not bind takes one trial', () => {
  expect(seek(0.5).trials).toBe(1);
});

test.each([0.2, 0.05, 0.002])('it closes in on a limit of %f from both sides', (allowed) => {
  const { bracket, trials } = seek(allowed);
  const [within, over] = bracket.proposals;
  expect(within).toBeLessThanOrEqual(allowed);
  expect(over).toBeGreaterThan(allowed);
  expect(bracket.bound / (1 / allowed + 10 * allowed)).toBeCloseTo(1, 3);
  expect(trials).toBeLessThan(16);
});

test('it gives up on a limit that is out of reach', () => {
  const { bracket, trials } = seek(0.01, 0.1);
  expect(bracket.proposals).toEqual([0.1]);
  expect(trials).toBeLessThan(10);
});
