export * from '@maintopt/wording';
