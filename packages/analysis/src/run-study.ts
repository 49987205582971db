import { type Maintopt, parseInput, type Problem } from '@maintopt/core';
import type { StudyControls } from './controls';
import type { Design } from './design';
import { PointSolver } from './point-solver';
import { MAX_POINTS, type StudyRequest, studyRequestSchema } from './request';
import type { Study } from './study';
import { Subject } from './subject';
import { designSweep } from './sweep';
import { designThreshold } from './threshold';
import { designTornado } from './tornado';

/**
 * Solves a problem under other values. It gives nothing if it is cancelled before the problem as it
 * stands is solved. A bad request is an InputError of the `options`, whose paths begin with `study`.
 */
export async function runStudy(
  app: Maintopt,
  problem: Problem,
  request: StudyRequest,
  controls: StudyControls,
): Promise<Study | undefined> {
  const subject = new Subject(app, problem);
  const design = designOf(subject, request, controls.maxPoints);
  const solver = await PointSolver.open(subject, controls, design.points);
  return solver && design.run(solver);
}

/** Throws what `runStudy` would for a bad request, and otherwise gives about how many runs it takes. */
export function checkStudy(
  app: Maintopt,
  problem: Problem,
  request: StudyRequest,
  maxPoints?: number,
): number {
  return designOf(new Subject(app, problem), request, maxPoints).points + 1;
}

function designOf(subject: Subject, given: StudyRequest, maxPoints = MAX_POINTS): Design {
  const request = parseInput(studyRequestSchema, given, ['study'], 'options');
  const most = Math.min(maxPoints, MAX_POINTS);
  if (request.kind === 'tornado') return designTornado(subject, request, most);
  if (request.kind === 'sweep') return designSweep(subject, request, most);
  return designThreshold(subject, request, most);
}
