import { definePlugin } from '@maintopt/core';
import { simulation } from './simulation';

export const simulationPlugin = definePlugin({ id: 'simulation', evaluators: [simulation] });
