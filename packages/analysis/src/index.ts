export type { StudyControls } from './controls';
export { tidy } from './paths';
export { MAX_POINTS, type StudyRequest, studyRequestSchema } from './request';
export { checkStudy, runStudy } from './run-study';
export type * from './study';
export { studyCsv } from './study-csv';
export type * from './uncertainty';
