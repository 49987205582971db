export { MAX_POINTS, type StudyRequest, studyRequestSchema } from './request';
export { runStudy, type StudyControls } from './run-study';
export type * from './study';
export type * from './uncertainty';
