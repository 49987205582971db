export { answer as run } from '@maintopt/server';
