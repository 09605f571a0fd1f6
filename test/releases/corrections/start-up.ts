import type { Correction } from './correction.js';

export const START_UP: Correction[] = [
  {
    name: 'What ended in an exception gets an answer',
    releases: ['1569f12', '90d99f9'],
    covers: ({ kind }) => kind === 'answers',
  },
  {
    name: 'Warnings',
    releases: ['90d99f9'],
    tests: [
      ...['rules', 'messages', 'attributes', 'data', 'scenes', 'casts'].map(
        (name) => `packages/core/src/api/validator.test.ts > a method ${name}() is a mistake`,
      ),
      'packages/core/src/api/validator.test.ts > so is a function in a field, in any validator',
      'packages/core/src/api/validator.test.ts > no rules from anywhere is a mistake',
      'test/database-lookups.test.ts > a PHP class for a table is a mistake before any lookup',
    ],
  },
  {
    // It still throws. The error's text no longer asks for `supports`.
    name: "Your own Database must apply a rule's where callbacks",
    releases: ['90d99f9'],
    tests: ['a callback that it skips', 'one that it claims', 'one that it may not await'].map(
      (what) =>
        `test/database-lookups.test.ts > a user's own Database > gives no answer for ${what}`,
    ),
  },
  {
    // The first release's tests ask for this, and the second's for the opposite.
    name: 'On SQLite, text with a NUL against a column of numbers',
    releases: ['90d99f9'],
    tests: ['integer', 'decimal(5,2)', 'real'].map(
      (type) =>
        `test/database-agreement.test.ts > sqlite in UTC > ${type} answers as its query and its index do`,
    ),
  },
];
