export { type Assignment, assignAll, parseAssignment } from './assignment';
export { LocatedDocument, readDocument } from './located-document';
export { readText } from './read-text';
export { type Fault, SourceError } from './source-error';
export { SourceText } from './source-text';
