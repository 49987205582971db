export { type Assignment, assignAll, parseAssignment } from './assignment';
export { decodeText, encodingOf } from './decode-text';
export { LocatedDocument, readDocument } from './located-document';
export { readBytes, readText, refuseUnreadable } from './read-text';
export { type Fault, refuse, shorten, SourceError } from './source-error';
export { SourceText } from './source-text';
export { csvLine } from './csv-line';
export { writeAtomically, writeError } from './write-atomically';
