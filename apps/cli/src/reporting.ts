// Imported lazily: the charts are heavy, and most runs need none.
export * from '@maintopt/report';
