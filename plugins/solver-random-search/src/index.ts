import { definePlugin } from '@maintopt/core';
import { randomSearch } from './random-search';

export const randomSearchPlugin = definePlugin({ id: 'random-search', solvers: [randomSearch] });
