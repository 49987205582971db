export * from '@maintopt/core';
export { z } from 'zod';
export { createMaintopt, type MaintoptOptions } from './create-maintopt';
