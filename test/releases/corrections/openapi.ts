import type { Correction } from './correction.js';

export const OPENAPI: Correction[] = [
  {
    name: 'A file inside an object or a row, or a list or object inside one in the query',
    releases: ['90d99f9'],
    // Its recursive validator holds a file, which the JSON of a reply cannot carry.
    tests: ['test/openapi.test.ts > recursion goes to the components, under names that are free'],
  },
];
