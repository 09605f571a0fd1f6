import type { Correction } from './correction.js';
import { around, hasRule, isFirstCall, isScalar, reads } from './signs.js';

export const PROCESSORS: Correction[] = [
  {
    name: 'No processor runs for a member of what is no object',
    releases: ['1569f12'],
    covers: ({ kind, was, now, role = '', field, sentAbove, input }) =>
      kind === 'calls' &&
      Number(now) < Number(was) &&
      /default|processor/.test(role) &&
      field.includes('.') &&
      [...sentAbove, input.data[field.split('.')[0]]].some(isScalar),
  },
  {
    name: 'Defaults and preprocessors reach further',
    releases: ['1569f12', '90d99f9'],
    covers: (facts) => {
      const { kind, was, now, here, fields, source, stacked } = facts;
      if (kind === 'accepts' && hasRule(here, 'confirmed')) return source.includes('preprocessor');
      if (stacked > 1 || !source.includes('Validate.define') || kind === 'throws') return false;
      if (kind === 'calls' && !isFirstCall(facts)) return false;
      const isFilled =
        kind === 'output' && was === undefined && now === null && hasRule(here, 'nullable');
      const excluded = fields.filter(({ rules }) => /exclude/.test(rules));
      return (
        (isFilled && source.includes('null')) ||
        fields.some(
          ({ path, defaults, preprocessors }) =>
            (defaults || preprocessors) &&
            excluded.some((field) => `${path}.`.startsWith(`${field.path}.`)),
        )
      );
    },
  },
  {
    name: 'An excluded field gets what its postprocessor gives',
    releases: ['90d99f9'],
    covers: (facts) =>
      ((facts.kind === 'output' && facts.was === undefined) || isFirstCall(facts)) &&
      around(facts).some(({ rules }) => rules.includes('exclude')) &&
      around(facts).some(({ postprocessors }) => postprocessors),
  },
  {
    name: 'A default does not count before a selector picks its field',
    releases: ['90d99f9'],
    covers: ({ kind, stacked, program, fields }) => {
      const { selector, fields: own = [] } = program.layers[0]?.validator.scene ?? {};
      if (kind === 'start' || stacked > 1 || !selector) return false;
      const judged = fields.filter(({ path }) => own.includes(path));
      return fields.some(
        (read) =>
          (read.defaults || read.preprocessors) &&
          !own.includes(read.path) &&
          judged.some((field) => reads(field, read)),
      );
    },
  },
];
