import { type Design, limitPoints, refuseRequest } from './design';
import { movesOf } from './moves';
import type { CheckedRequest } from './request';
import type { Move, StudyPoint, TornadoBar } from './study';
import type { Subject } from './subject';

export function designTornado(
  subject: Subject,
  { percent }: CheckedRequest<'tornado'>,
  maxPoints: number,
): Design {
  const quantities = subject.outline.quantities();
  const most = 2 * quantities.filter(({ value }) => value !== 0).length;
  limitPoints(most, maxPoints, ['percent'], 'Sweep the parameters that matter instead.');
  const all = quantities.map((quantity) => ({
    ...subject.varied(quantity.path),
    value: quantity.value,
    ...movesOf(subject, quantity, percent),
  }));
  const steps = all.flatMap(({ path, down, up }) =>
    [down, up].flatMap((step) => (step ? { step, values: { [path]: step.value } } : [])),
  );
  if (steps.length === 0) {
    refuseRequest(['percent'], `No parameter can move by ${percent} %. Sweep one instead.`);
  }

  return {
    points: steps.length,
    async run(solver) {
      const points = await solver.solve(steps.map(({ values }) => values));
      const moves = new Map<unknown, Move | undefined>(
        steps.map(({ step }, index) => [step, points[index] && { ...step, ...points[index] }]),
      );
      const basis = solver.basis();
      // Half a bar would rank too low, so one that was interrupted is left out.
      const bars = all
        .filter(({ down, up }) => (down ?? up) && [down, up].every((s) => !s || moves.get(s)))
        .map(({ down: below, up: above, ...rest }): TornadoBar => {
          const [down, up] = [moves.get(below), moves.get(above)];
          const swing = swingOf([basis.base, down, up]);
          return { ...rest, ...(down && { down }), ...(up && { up }), swing };
        })
        .sort((a, b) => b.swing - a.swing || 0);
      const skipped = all
        .filter(({ down, up }) => !down && !up)
        .map(({ path, notes }) => ({ ...subject.varied(path), reason: notes.join(' ') }));
      return { kind: 'tornado', ...basis, percent, bars, skipped };
    },
  };
}

function swingOf(points: readonly (StudyPoint | undefined)[]): number {
  const objectives = points.flatMap((point) =>
    point?.best && point.status !== 'infeasible' ? point.best.objective : [],
  );
  const [least, most] = [Math.min(...objectives), Math.max(...objectives)];
  return most > least ? most - least : 0;
}
