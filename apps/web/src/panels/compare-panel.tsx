import type { Run } from '../server/use-run';
import { Button } from '../ui/button';
import { Radios } from '../ui/radios';
import { RunPanel } from './run-panel';
import type { TaskProps } from './task';

const KINDS = {
  variants: {
    title: 'Variants of the policy',
    help: 'What each restriction or freedom of the policy is worth, under the same constraints.',
  },
  solvers: {
    title: 'Solvers',
    help: 'Whether different searches agree. Each runs with its own defaults.',
  },
};

interface Props extends TaskProps {
  readonly run: Run<'compareVariants' | 'compareSolvers'>;
}

export function ComparePanel({ catalog, request, run, where, desk, change }: Props) {
  const { comparison = 'variants', leftOut = [] } = desk;
  const { problem, options, refusals, issues } = request;
  const able = catalog.solvers.filter(({ id }) => id !== 'auto' && !refusals.get(id));
  const solvers = able.filter(({ id }) => !leftOut.includes(id)).map(({ id }) => ({ id }));
  const ofSolvers = comparison === 'solvers';
  const key = JSON.stringify([request.key, ofSolvers && solvers]);

  const start = () => {
    if (!ofSolvers) return run.start('compareVariants', { body: { problem, options } }, key);
    const shared = { ...options, solver: undefined, options: undefined };
    run.start('compareSolvers', { body: { problem, solvers, options: shared } }, key);
  };
  const toggle = (id: string) =>
    change({ leftOut: leftOut.includes(id) ? leftOut.filter((x) => x !== id) : [...leftOut, id] });
  const blocked = request.blocked || (ofSolvers && solvers.length === 0);
  return (
    <>
      <Radios
        label="What to compare"
        choices={KINDS}
        value={comparison}
        onChange={(next) => change({ comparison: next })}
      />
      {ofSolvers && (
        <div class="row" role="group" aria-label="Solvers to compare">
          {able.map(({ id, summary }) => (
            <label class="check" title={summary}>
              <input type="checkbox" checked={!leftOut.includes(id)} onChange={() => toggle(id)} />
              {id}
            </label>
          ))}
        </div>
      )}
      <RunPanel
        {...{ run, issues, where }}
        currentKey={key}
        buttons={<Button primary label="Run the comparison" blocked={blocked} onClick={start} />}
      />
    </>
  );
}
