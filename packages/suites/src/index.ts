export type { Case } from './case';
export { inspectorCases } from './inspector-assignment/cases';
export { randomInspectorProblem } from './inspector-assignment/random-problem';
export { suite, suiteNames } from './suite';
