import { ROUTES } from '@maintopt/api';
import { InputError, type Problem } from '@maintopt/core';
import { decodeText, LocatedDocument } from '@maintopt/files';
import { stringify } from 'yaml';
import { issuesOf } from './issues';
import { bodyOf, type Call, queryOf } from './request';

export function parse(call: Call) {
  let document: LocatedDocument;
  try {
    const { name = 'problem' } = queryOf(call, ROUTES.parse);
    document = LocatedDocument.parse(decodeText(name, call.bytes ?? new Uint8Array()));
  } catch (error) {
    return { issues: issuesOf(error) };
  }
  const { value } = document;
  const isMapping = typeof value === 'object' && value !== null && !Array.isArray(value);
  const problem = isMapping ? (value as Problem) : undefined;
  try {
    call.app.check(value);
    return { issues: [], problem };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { faults } = document.blame(error.issues);
    const issues = issuesOf(error).map((issue, at) => ({ ...issue, place: faults[at].place }));
    return { issues, problem };
  }
}

export function format(call: Call) {
  return { text: stringify(bodyOf(call, ROUTES.format).problem, { lineWidth: 0 }) };
}
