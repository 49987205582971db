import type { ErrorCode, Failure, Issue } from '@maintopt/api';

/** A refusal that the client is to read. */
export class ApiError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly issues: Issue[] = [],
  ) {
    super(message);
  }

  get failure(): Failure {
    return failure(this.code, this.message, this.issues);
  }
}

export function failure(code: ErrorCode, message: string, issues: Issue[] = []): Failure {
  return { error: { code, message, issues } };
}

export const STOPPED = new ApiError('stopped', 'The run was stopped before it had a result.');
