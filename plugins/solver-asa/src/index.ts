import { definePlugin } from '@maintopt/core';
import { Asa } from './asa';

export const asaPlugin = definePlugin({ id: 'asa', solvers: [Asa] });
