import { definePlugin } from '@maintopt/core';
import { exact } from './exact';

export const exactPlugin = definePlugin({ id: 'exact', evaluators: [exact] });
