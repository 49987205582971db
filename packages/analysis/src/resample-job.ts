import type { Problem, Result, SolveOptions } from '@maintopt/core';
import type { TaskContext } from '@maintopt/execution';
import type { Records } from '@maintopt/fitting';
import type { Value } from './study';

/** Records, and the part of a problem that was fitted to them. */
export interface RecordSource<Held = Records> {
  readonly records: Held;
  /** Sources with one number are the same units, and are resampled alike. */
  readonly sample: number;
  /** The mapping in the problem that the model's keys were put into. */
  readonly path: readonly string[];
  /** A lifetime, or a time to defect with its delay time. */
  readonly model: object;
  readonly falseNegative?: number;
}

/** The input of the task `resample`. It carries the records, since a worker may have no files. */
export interface ResampleInput {
  /** Its plan is the recommended one. */
  readonly problem: Problem;
  readonly options: Omit<SolveOptions, 'signal'>;
  readonly sources: readonly RecordSource<PackedRecords>[];
  readonly index: number;
}

/** Null if the resampled records have no fit. */
export type ResampleOutput = Result | null;

/** The task `resample`. The fitters load only for those who run it. */
export async function resampleTask(
  input: ResampleInput,
  context: TaskContext,
): Promise<ResampleOutput> {
  return (await import('./solve-resample.js')).solveResample(input, context);
}

const ARRAYS = { Float64Array, Uint32Array, Uint8Array };

/** Each array as its bytes in base 64, which JSON carries exactly and fast. */
export type PackedRecords = Readonly<
  Record<string, Value | readonly [keyof typeof ARRAYS, string]>
>;

export function pack(records: Records): PackedRecords {
  const packed = (value: unknown) =>
    ArrayBuffer.isView(value)
      ? [
          value.constructor.name,
          Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64'),
        ]
      : value;
  const entries = Object.entries(records).map(([key, value]) => [key, packed(value)]);
  return Object.fromEntries(entries) as PackedRecords;
}

export function unpack(packed: PackedRecords): Records {
  const entries = Object.entries(packed).map(([key, value]) => {
    if (typeof value !== 'object' || value === null) return [key, value];
    // A copy, since a Buffer may start at any byte of a larger one.
    const { buffer } = new Uint8Array(Buffer.from(value[1], 'base64'));
    return [key, new ARRAYS[value[0]](buffer)];
  });
  return Object.fromEntries(entries) as Records;
}
