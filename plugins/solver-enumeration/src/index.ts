import { definePlugin } from '@maintopt/core';
import { Enumeration } from './enumeration';

export const enumerationPlugin = definePlugin({ id: 'enumeration', solvers: [Enumeration] });
