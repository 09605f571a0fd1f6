import type { Correction } from './correction.js';
import { hasRule, isText, isVerdict, reads } from './signs.js';

export const REQUESTS: Correction[] = [
  {
    name: 'A preprocessor on a list gets a single value as text',
    releases: ['1569f12'],
    covers: (facts) =>
      isText(facts) &&
      facts.stacked === 1 &&
      facts.fields.some(
        ({ path, preprocessors }) =>
          !path.includes('.') && preprocessors && !preprocessors.includes('array_'),
      ) &&
      facts.fields.some(({ path, rules }) => path.endsWith('.*') || /'list/.test(rules)) &&
      facts.sent.length === 1,
  },
  {
    name: 'A single value for a field with the rule array is a list',
    releases: ['1569f12'],
    covers: (facts) =>
      facts.kind === 'accepts' &&
      isText(facts) &&
      hasRule(facts.here, 'array') &&
      /must be an array/.test(String(facts.was)),
  },
  {
    name: 'The name a[0] gives a list under every parser',
    releases: ['1569f12'],
    covers: (facts) =>
      (facts.kind === 'accepts' || JSON.stringify(facts.now) === JSON.stringify([facts.was])) &&
      isText(facts) &&
      facts.fields.length === 1 &&
      facts.here[0]?.rules === "''" &&
      facts.sentHere.some((value) => Array.isArray(value) && value.length === 1),
  },
  {
    name: 'Under koa-body 6, a file follows its row',
    releases: ['90d99f9'],
    covers: ({ kind, via, program, was }) =>
      kind === 'accepts' &&
      via === 'multipart' &&
      program.server === 'Koa 2' &&
      /completely uploaded/.test(String(was)),
    tests: [
      'test/upload-rows.test.ts > rows 0, 2 and 3 under koa-body 6 > a lone file stays with its row, or is refused where the parser lost it',
    ],
  },
  {
    name: 'A field that the scene leaves out is still read by its type',
    releases: ['1569f12'],
    covers: (facts) =>
      isText(facts) &&
      facts.program.layers.some(({ validator }) => validator.scene) &&
      facts.fields.some(
        (read) => hasRule([read], 'boolean') && facts.here.some((field) => reads(field, read)),
      ),
  },
  {
    name: 'An error has the number that its row was sent with',
    releases: ['1569f12', '90d99f9'],
    covers: (facts) => {
      const [was, now] = [facts.before, facts.after].map(({ errors = {} }) => Object.keys(errors));
      const unnumbered = (fields: string[]) =>
        fields
          .map((one) => one.replace(/\d+/g, '*'))
          .sort()
          .join();
      return (
        isVerdict(facts) &&
        isText(facts) &&
        facts.path.includes('*') &&
        unnumbered(was) === unnumbered(now)
      );
    },
  },
];
