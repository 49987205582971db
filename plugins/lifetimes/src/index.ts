import { definePlugin } from '@maintopt/core';
import { families } from './families';

export const lifetimesPlugin = definePlugin({ id: 'lifetimes', lifetimes: families });
