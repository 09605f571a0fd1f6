import type { Declaration } from '../comparison/facts.js';
import type { Correction } from './correction.js';
import { isFirstCall } from './signs.js';

export const FUNCTIONS: Correction[] = [
  {
    name: "A spread of a function's argument has the data",
    releases: ['90d99f9'],
    covers: ({ kind, readings, source }) =>
      kind !== 'calls' &&
      source.includes('...rest') &&
      readings.some(({ was }) => was === '<undefined>'),
  },
  {
    name: 'In the strict dialect, a function sees values as they will come out',
    releases: ['90d99f9'],
    covers: ({ kind, was, here, fields, readings, after }) => {
      if (!fields.some(({ dialect }) => dialect === 'strict') || kind === 'throws') return false;
      const isOfSchema = here.some(({ rules }) => rules.includes('z.'));
      if (kind === 'accepts' && isOfSchema) return /received string/.test(String(was));
      // A value that its own rules refuse does not come out, and so must be seen as it was sent.
      const refusesType = /whole number|a number|true or false/.test(
        JSON.stringify(after.errors ?? {}),
      );
      return readings.some((reading) => reading.was !== '<undefined>') && !refusesType;
    },
  },
  {
    name: 'A function is called once, after what it may read',
    releases: ['90d99f9'],
    covers: ({ kind, was, now, role, here, above, before, after, readings, source }) => {
      if (kind !== 'calls')
        return /\bz\./.test(source) && readings.some(({ name }) => /reader|rule/.test(name));
      if (Number(now) > 0 && Number(now) < Number(was)) return true;
      // A rule after a nested validator waits for that, and runs only if it passed.
      const follows = (field: Declaration) => /\b[A-Z]\b.*=>/.test(field.rules);
      if (before.verdict !== 'fails' || after.verdict !== 'fails') return false;
      // A parent's function, or its rule of presence, reads what the schemas inside it give.
      if (role === 'schema' && was === 0 && above.some(({ rules }) => /=>|prohibit/.test(rules)))
        return true;
      return Number(now) < Number(was)
        ? role === 'rule' && here.some(follows)
        : above.some(follows);
    },
  },
  {
    name: 'A rule that takes run may wait for a selected scene',
    releases: ['1569f12', '90d99f9'],
    covers: (facts) =>
      isFirstCall(facts) &&
      facts.role === 'selector' &&
      facts.after.verdict === 'fails' &&
      facts.fields.some(({ rules }) => /run\.|data\./.test(rules)),
  },
  {
    name: 'A dry run may call the schemas of other fields',
    releases: ['90d99f9'],
    covers: (facts) =>
      isFirstCall(facts) &&
      facts.role === 'schema' &&
      facts.input.dryRun !== undefined &&
      facts.field.split('.')[0] !== facts.input.dryRun.split('.')[0] &&
      facts.fields.some(({ rules }) => /run\.|data\b/.test(rules)),
  },
];
