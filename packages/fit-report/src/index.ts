export { fitReport, fitSections, type FitSubject } from './report';
