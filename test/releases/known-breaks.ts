import type { Facts } from './comparison/facts.js';

/**
 * Programs of 1569f12 that 90d99f9 broke. Comparing those two must report each of them, with the
 * same random programs and corrections as ever: that is the proof that the comparison can fail.
 */
export const KNOWN_BREAKS: Record<string, (facts: Facts) => boolean> = {
  "An excluded field loses its postprocessor's value": ({ kind, now, here }) =>
    kind === 'output' &&
    now === undefined &&
    here.some(({ rules, postprocessors }) => rules.includes('exclude') && postprocessors),
  'A condition finds no data in a spread of its argument': ({ kind, source }) =>
    kind === 'accepts' && source.includes('...rest'),
  'A pattern with a backreference does not start': ({ kind, now }) =>
    kind === 'start' && String(now).includes('rule "regex"'),
  'An unusual extension in mimes does not start': ({ kind, now }) =>
    kind === 'start' && String(now).includes('rule "mimes"'),
  'A blank in a field that must be present becomes null': ({ was, now, here }) =>
    typeof was === 'string' &&
    now === null &&
    here.some(({ rules }) => rules.includes('present|string')),
  'koa-body 6 refuses a file in a later row': ({ kind, path, program }) =>
    kind === 'refuses' && path === 'rows.*.scan' && program.server === 'Koa 2',
  "A rule runs twice when a selector's field has a default": ({ kind, now, stacked, source }) =>
    kind === 'calls' && now === 2 && stacked < 2 && source.includes('usePick'),
  'Two uses of one class run its preprocessor on its own result': ({ kind, program, here }) =>
    kind === 'output' && !!program.layers[0]?.twice && here.some((field) => field.preprocessors),
};
