export * from '@maintopt/core';
export type { Random } from '@maintopt/numerics';
export { z } from 'zod';
export { createMaintopt, type MaintoptOptions } from './create-maintopt';
