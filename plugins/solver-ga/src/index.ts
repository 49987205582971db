import { definePlugin } from '@maintopt/core';
import { Ga } from './ga';

export const gaPlugin = definePlugin({ id: 'ga', solvers: [Ga] });
