import type { Issue, Progress } from '@maintopt/api';
import { quantity } from '@maintopt/wording';
import { useContext, useEffect } from 'preact/hooks';
import { withValue } from '../form/draft';
import { Attempt } from '../server/use-answer';
import type { Run } from '../server/use-run';
import { Button } from '../ui/button';
import { RunPanel } from './run-panel';
import type { TaskProps } from './task';

/** A solve that takes the server no more seconds than this is repeated at every change. */
const FAST = 2;

interface Props extends TaskProps {
  readonly run: Run<'solve' | 'evaluate'>;
  readonly issues: readonly Issue[];
}

export function SolvePanel(props: Props) {
  const { request, run, issues, where, desk, change, replace } = props;
  const { problem, options, key, blocked, metrics, units } = request;
  const { manual = false, slow = false } = desk;
  const { outcome, progress } = run;

  const solve = () => run.start('solve', { body: { problem, options } }, key);
  const evaluate = () => {
    const { evaluator, seed, replications, precision } = options;
    const body = { problem, options: { evaluator, seed, replications, precision } };
    run.start('evaluate', { body }, key);
  };

  useEffect(() => {
    if (outcome?.name !== 'solve' || outcome.result.status === 'cancelled') return;
    change({ slow: outcome.result.seconds > FAST });
  }, [outcome]);
  const overdue = run.phase === 'running' && (progress?.seconds ?? 0) > FAST;
  useEffect(() => void (overdue && change({ slow: true })), [overdue]);

  const attempt = useContext(Attempt);
  const due = !manual && !slow && request.valid;
  useEffect(() => {
    const unheard = run.error?.code === 'gone' || run.error?.code === 'unauthorized';
    if (due && (run.key !== key || unheard)) solve();
  }, [due, key, attempt]);

  const best = ({ objective, feasible }: NonNullable<Progress['best']>) => {
    const [name] = [...Object.values(problem.objective ?? {}), ...Object.keys(metrics)];
    if (!feasible) return 'no plan meets the constraints yet';
    if (run.key !== key || objective === null) return '';
    return `best so far ${quantity(objective, metrics[name], units)}`;
  };
  const adoptable = outcome?.name === 'solve' && outcome.key === key && outcome.result.plan;
  const buttons = (
    <>
      <Button primary label="Solve" blocked={blocked} onClick={solve} />
      <label class="check">
        <input type="checkbox" checked={!manual} onChange={() => change({ manual: !manual })} />
        Solve as I type
      </label>
      {slow && !manual && <span class="help">Paused: it takes over {FAST} s.</span>}
    </>
  );
  return (
    <>
      <RunPanel
        {...{ run, issues, where, buttons, best }}
        currentKey={key}
        invitation="Press Solve to find the best plan for this asset."
      />
      <div class="row closing">
        <Button
          label="Make this the current plan"
          blocked={!adoptable}
          onClick={() => replace({ problem: withValue(request.draft, ['plan'], adoptable) })}
        />
        <Button
          label="Evaluate the current plan"
          blocked={blocked || problem.plan == null}
          onClick={evaluate}
        />
      </div>
    </>
  );
}
