import type { Course, PolicyModel, DatedStep } from '@maintopt/core';

/** Ages that differ by less than this share are one age: 3 x 0.1 is not 0.3 in binary. */
export const ROUNDING = 1e-9;

/** A plan's dated steps. */
export interface Agenda {
  readonly steps: readonly DatedStep[];
  /** The age by which the plan has replaced every unit; Infinity if there is none. */
  readonly replaceAt: number;
}

export interface NextAction {
  readonly action: string;
  readonly who?: string;
  readonly age: number;
  readonly overdue: boolean;
}

/** What a policy does not state is read from its instructions. */
export function agendaOf(model: PolicyModel, plan: unknown, course?: Course): Agenda {
  const steps = model.steps?.(plan) ?? datedInstructions(model, plan);
  if (course) return { steps, replaceAt: course.replaceAt };
  const last = steps.at(-1);
  const final = last && last.every === undefined && /^replace\b/i.test(last.action);
  return { steps, replaceAt: final ? last.age : Infinity };
}

function datedInstructions(model: PolicyModel, plan: unknown): DatedStep[] {
  const steps: DatedStep[] = [];
  for (const { when, action, who } of model.describe?.(plan) ?? []) {
    if (typeof when === 'number') steps.push({ age: when, action, who });
  }
  return steps;
}

export const isOverdue = (age: number, replaceAt: number) => age * (1 - ROUNDING) > replaceAt;

/** The first step at this age or later; or else the replacement that the unit has outlived. */
export function nextAction({ steps, replaceAt }: Agenda, age: number): NextAction | undefined {
  if (isOverdue(age, replaceAt)) {
    const last = steps.findLast((step) => step.age === replaceAt && step.every === undefined);
    return { action: last?.action ?? 'Replace', who: last?.who, age: replaceAt, overdue: true };
  }
  let next: NextAction | undefined;
  for (const step of steps) {
    const due = firstFrom(step, age * (1 - ROUNDING));
    if (due >= (next?.age ?? Infinity) * (1 - ROUNDING)) continue;
    next = { action: step.action, who: step.who, age: due, overdue: false };
  }
  return next;
}

/** Infinity if the step is over by then. */
function firstFrom({ age, every, count = Infinity }: DatedStep, from: number): number {
  if (age >= from) return age;
  if (every === undefined) return Infinity;
  const past = Math.ceil((from - age) / every);
  return past < count ? age + past * every : Infinity;
}
