import { createRandom } from '@maintopt/numerics';
import { MoveScores } from './move-scores';

const limits = { maxScore: 5, freezing: 5 };
const any = () => true;

test('moves are drawn in proportion to their scores, which are capped', () => {
  const scores = new MoveScores(['a', 'b'], limits);
  for (let wins = 0; wins < 10; wins++) scores.record('a', 'better');
  scores.record('b', 'accepted');
  const random = createRandom(1);
  const draws = Array.from({ length: 20_000 }, () => scores.draw(random, any));
  expect(draws.filter((move) => move === 'a').length / draws.length).toBeCloseTo(5 / 7, 1.6);
});

test('a move whose score runs out is frozen for five iterations', () => {
  const scores = new MoveScores(['a', 'b'], limits);
  const alwaysFirst = { uniform: () => 1e-9 };
  scores.record(scores.draw(alwaysFirst, any), 'rejected');
  const next = Array.from({ length: 6 }, () => scores.draw(alwaysFirst, any));
  expect(next.join('')).toBe('bbbbba');
});

test('with all usable moves frozen, the first to thaw is drawn', () => {
  const scores = new MoveScores(['a', 'b', 'c'], limits);
  const random = createRandom(1);
  const only = (name) => (move) => move === name;
  scores.record(scores.draw(random, only('b')), 'rejected');
  scores.record(scores.draw(random, only('a')), 'rejected');
  expect(scores.draw(random, (move) => move !== 'c')).toBe('b');
  expect(scores.draw(random, () => false)).toBeUndefined();
});
