export { resampleTask as run } from '@maintopt/analysis';
