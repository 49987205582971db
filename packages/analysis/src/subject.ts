import {
  type CheckedProblem,
  InputError,
  type Maintopt,
  type Metric,
  type Problem,
} from '@maintopt/core';
import { Outline } from './outline';
import { changed, labelOf } from './paths';
import type { StudyPoint, Varied } from './study';

const UNITS: readonly unknown[] = ['cost', 'time', 'cost/time', '1/time'];

/** The problem under study, and what may be changed in it. */
export class Subject {
  readonly checked: CheckedProblem;
  readonly outline: Outline;

  constructor(
    private readonly app: Maintopt,
    readonly problem: Problem,
  ) {
    this.checked = app.check(problem);
    this.outline = new Outline(app, problem);
  }

  /** Why these values make no valid problem, if they do not. The plan plays no part. */
  faultWith(values: StudyPoint['values']): string | undefined {
    return faultOf(() => this.app.check(changed({ ...this.problem, plan: undefined }, values)));
  }

  /** Why a changed problem's plan is no plan for it, if it is not. */
  faultOfPlan(problem: Problem): string | undefined {
    return faultOf(() => this.app.check(problem));
  }

  varied(path: string): Varied {
    const { unit } = this.outline.numberAt(path);
    const label = labelOf(this.problem, path);
    return { path, label, ...(UNITS.includes(unit) && { unit: unit as Metric['unit'] }) };
  }
}

/** An InputError's issues, in one line. */
export const inOneLine = (error: InputError): string => error.message.replaceAll('\n', ' ');

function faultOf(check: () => unknown): string | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return inOneLine(error);
    throw error;
  }
}
