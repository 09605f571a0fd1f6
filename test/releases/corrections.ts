// The differences from a release that are meant. Any other fails the check.
//
// To add one, run `pnpm test:releases`, read the program that it prints, and say by its facts
// (comparison/facts.ts) what makes it this correction and no other difference. The program has been
// shrunk: if it still has a default, the default is needed for the difference.
import type { Release } from './builds.js';
import type { Declaration, Facts } from './comparison/facts.js';
import { ARRAY } from './comparison/outcome.js';

export interface Correction {
  /** Its heading in docs/upgrading.md. */
  name: string;
  /** The releases that give the old result. */
  releases: Release[];
  /** Recognises it among the differences that random programs show. */
  covers?(facts: Facts): boolean;
  /** The tests of those releases that assert the old result, by their full names. */
  tests?: string[];
}

const hasRule = (fields: Declaration[], name: string) =>
  fields.some(({ rules }) => new RegExp(`['|]${name}['|:]`).test(rules));

const reads = ({ rules }: Declaration, { path }: Declaration) =>
  new RegExp(`[:.']${path}\\b`).test(rules);

/** So that the `1` of a JSON body and the `'1'` of a path are one value. */
const asText = (value: unknown) =>
  JSON.stringify(value, (_, part) => (isScalar(part) ? String(part) : part));

const isBlank = (value: unknown) => typeof value === 'string' && value.trim() === '';
const isScalar = (value: unknown) => value === null || /string|number|boolean/.test(typeof value);
const isConflict = ({ now }: Facts) => /two places/.test(String(now));
const isVerdict = ({ kind }: Facts) => kind === 'refuses' || kind === 'accepts';
const isFirstCall = ({ kind, was }: Facts) => kind === 'calls' && was === 0;
const isText = ({ via, input }: Facts) => !!input.query || (via !== 'check' && via !== 'json');

/** The declarations of the field that differs, and of those around and inside it. */
const around = ({ above, here, below }: Facts) => [...above, ...here, ...below];

/** Whether two validators, a controller's parameters included, declare the top-level field. */
function isShared({ field, fields, program }: Facts): boolean {
  const [name] = field.split('.');
  const sharing = fields.filter(({ path }) => path.split('.')[0] === name);
  const isParameter = program.controller?.parameters.some((text) => text.includes(`${name}:`));
  const isTwice = program.layers.some(({ twice }) => twice);
  return (
    new Set(sharing.map(({ layer }) => layer)).size + Number(!!isParameter) + Number(isTwice) > 1
  );
}

const COUNTS = /required|filled|min:|max:/;

/** Whether the field is a list or object from which something is dropped on the way out. */
function losesMembers({ here, below, sentHere, source }: Facts): boolean {
  const hasMembers = below.length > 0 || here.some(({ rules }) => /\b[A-Z]\b/.test(rules));
  const isDropped = ([key, value]: [string, unknown]) =>
    isBlank(value) ||
    below.some(({ rules }) => rules.includes('exclude')) ||
    !(/^\d+$/.test(key) || below.some(({ path, rules }) => path.endsWith(`.${key}`) && rules));
  const members = sentHere.flatMap((value) =>
    isScalar(value) ? [] : Object.entries(value as object),
  );
  return (
    hasMembers && (members.some(isDropped) || (sentHere.length === 0 && /default/.test(source)))
  );
}

/** The places on the route of the validators whose definition matches. */
const placesOf = ({ program }: Facts, pattern: RegExp) =>
  program.layers.flatMap((layer, at) => (pattern.test(JSON.stringify(layer)) ? at : []));

const PREPARES = /"defaults"|"preprocessors"|scene\.default|scene\.preprocessor|trim: true/;
const FINISHES = /"filters"|"postprocessors"|"casts"|autoCast|scene\.filter/;
const hasOwnSource = ({ source, program }: Facts) =>
  /\bin: /.test(source) || program.layers.some(({ appWide }) => appWide);

export const CORRECTIONS: Correction[] = [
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

  // One validator
  {
    name: 'A blank that breaks another rule becomes null',
    releases: ['1569f12'],
    covers: ({ kind, was, now, here }) =>
      kind === 'output' && isBlank(was) && now === null && hasRule(here, 'nullable'),
  },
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
    name: 'A validator of items takes an array in an empty scene too',
    releases: ['1569f12'],
    covers: ({ kind, path, input, source }) =>
      kind === 'accepts' && path === '' && Array.isArray(input.data) && source.includes('main'),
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
    name: 'JSON text does not pass for a field that has rules inside it',
    releases: ['1569f12'],
    covers: ({ kind, here, below, sentHere }) =>
      kind === 'refuses' &&
      below.length > 0 &&
      here.some(({ dialect, casts }) => dialect === 'laravel' && casts) &&
      sentHere.some((value) => typeof value === 'string'),
  },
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
    name: 'After bail, a field that fails has its members skipped',
    releases: ['1569f12'],
    covers: ({ kind, now, above, after }) =>
      (kind === 'accepts' || (kind === 'calls' && now === 0)) &&
      after.verdict === 'fails' &&
      hasRule(above, 'bail'),
  },
  {
    name: "A parameter's default stands in for null",
    releases: ['1569f12'],
    covers: ({ kind, path, program, sentHere }) =>
      kind === 'accepts' &&
      sentHere.includes(null) &&
      !!program.controller?.parameters.some((text) => new RegExp(`${path}: \\w+ =`).test(text)),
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
    name: 'Presence and size count only what comes out',
    releases: ['1569f12', '90d99f9'],
    covers: (facts) =>
      isVerdict(facts) &&
      facts.here.some(({ dialect, rules }) => dialect !== 'laravel' && COUNTS.test(rules)) &&
      losesMembers(facts),
    // It asks that a certain number of its random inputs pass, and a few of them no longer do.
    tests: ['test/true-types.test.ts > no output of a strict definition contradicts its type'],
  },
  {
    name: 'A blank that must be there, and breaks a rule, is refused',
    releases: ['1569f12', '90d99f9'],
    covers: ({ kind, here, sentHere }) =>
      kind === 'refuses' &&
      hasRule(here, 'present') &&
      hasRule(here, 'string') &&
      !hasRule(here, 'nullable') &&
      sentHere.some(isBlank),
  },
  {
    name: 'All that a schema gives comes out',
    releases: ['90d99f9'],
    covers: ({ kind, was, above, here }) =>
      ((kind === 'output' && was === undefined) ||
        (kind === 'accepts' && /not a known field/.test(String(was)))) &&
      here.length === 0 &&
      above.some(({ rules }) => rules.includes('z.object')),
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

  // A user's functions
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

  // Several validators on one route
  {
    name: 'A later validator starts from what an earlier one checked',
    releases: ['1569f12'],
    covers: (facts) =>
      (facts.kind === 'output' || isVerdict(facts) || isFirstCall(facts)) &&
      !isConflict(facts) &&
      // What an earlier one excludes is not handed on, and no preprocessor gets its own result.
      !(
        facts.kind === 'output' &&
        facts.now !== undefined &&
        around(facts).some(({ rules }) => rules.includes('exclude'))
      ) &&
      !(facts.program.layers[0]?.twice && facts.source.includes('preprocessor')) &&
      placesOf(facts, PREPARES).some((at) => at < facts.stacked - 1),
  },
  {
    name: "A later validator's conditions read the fields of an earlier one",
    releases: ['1569f12'],
    covers: (facts) =>
      (facts.kind !== 'calls' || isFirstCall(facts)) &&
      facts.fields.some(
        (read) =>
          (hasOwnSource(facts) || hasRule([read], 'boolean')) &&
          facts.fields.some((field) => read.layer < field.layer && reads(field, read)),
      ),
  },
  {
    name: "A later validator's default or decoding is judged by the earlier one",
    releases: ['1569f12'],
    covers: (facts) =>
      (facts.kind === 'refuses' || isFirstCall(facts)) &&
      !isConflict(facts) &&
      placesOf(facts, PREPARES).some((at) => at > 0),
  },
  {
    name: 'Two values for one field are a 422',
    releases: ['1569f12'],
    covers: (facts) => isConflict(facts) && new Set(facts.sentHere.map(asText)).size > 1,
  },
  {
    name: 'A value that only one validator finds must meet the rules of both',
    releases: ['1569f12'],
    covers: (facts) =>
      (facts.kind === 'refuses' || isFirstCall(facts)) &&
      isShared(facts) &&
      hasOwnSource(facts) &&
      !isConflict(facts) &&
      // Text that the refusing validator would itself have read as a boolean or a list meets its rules.
      !(isText(facts) && /true or false|must be an array/.test(String(facts.now))),
  },
  {
    name: "An array body and the other validators' fields are both delivered",
    releases: ['1569f12'],
    covers: ({ kind, path, input, stacked, now }) =>
      kind === 'output' &&
      Array.isArray(input.data) &&
      stacked > 1 &&
      (path === ARRAY || (path === '' && (Array.isArray(now) || ARRAY in Object(now)))),
  },
  {
    name: "One validator's filter or cast is not undone by another",
    releases: ['1569f12'],
    covers: (facts) =>
      facts.kind === 'output' &&
      isShared(facts) &&
      placesOf(facts, FINISHES).some((at) => at < facts.stacked - 1),
  },
  {
    name: 'Text that one validator reads as a boolean comes out as one',
    releases: ['1569f12'],
    covers: (facts) =>
      facts.kind === 'output' &&
      typeof facts.was === 'string' &&
      typeof facts.now === 'boolean' &&
      isText(facts) &&
      isShared(facts) &&
      hasRule(facts.here, 'boolean'),
  },
  {
    name: "What was sent beats another validator's default",
    releases: ['1569f12'],
    covers: (facts) =>
      facts.kind === 'output' &&
      isShared(facts) &&
      hasOwnSource(facts) &&
      placesOf(facts, /"defaults"|scene\.default/).length > 0 &&
      facts.sentHere.some((value) => String(value) === String(facts.now)),
  },
  {
    name: 'A blank that two validators would deliver differently is left out',
    releases: ['1569f12'],
    covers: (facts) =>
      facts.kind === 'output' &&
      (facts.now ?? null) === null &&
      isShared(facts) &&
      facts.sentHere.some(isBlank),
  },
  {
    name: 'An item that one validator excludes is left out',
    releases: ['1569f12'],
    covers: (facts) =>
      facts.kind === 'output' &&
      isShared(facts) &&
      hasRule(facts.below, 'exclude\\w*') &&
      Array.isArray(facts.was) &&
      Array.isArray(facts.now) &&
      facts.now.length < facts.was.length,
  },
  {
    name: 'A parameter gets its field from whichever decorator delivers it',
    releases: ['1569f12'],
    covers: (facts) =>
      !!facts.program.controller?.parameters.some((text) => text.includes(`${facts.path}:`)) &&
      facts.program.layers.length > 1 &&
      facts.sentHere.length > 0 &&
      (facts.was === '<undefined>' || facts.was === null || /is required/.test(String(facts.was))),
  },
  {
    name: 'A parameter with a source of its own does not replace a validated field',
    releases: ['1569f12'],
    covers: ({ kind, path, here, program }) =>
      kind === 'output' &&
      here.length > 0 &&
      !!program.controller?.parameters.some(
        (text) => text.includes(' in: ') && path === `validated.${/(\w+): number/.exec(text)?.[1]}`,
      ),
  },
  {
    name: 'What one validator excludes, no other delivers',
    releases: ['1569f12', '90d99f9'],
    covers: (facts) =>
      facts.kind === 'output' &&
      facts.now === undefined &&
      isShared(facts) &&
      [...facts.above, ...facts.here].some(({ rules }) => rules.includes('exclude')),
  },
  {
    name: 'A later default wins, and a shared preprocessor runs once',
    releases: ['1569f12', '90d99f9'],
    covers: (facts) => {
      const { kind, was, now, role, here, program, sentHere } = facts;
      const isTwice = !!program.layers[0]?.twice;
      if (kind === 'calls') return isTwice && role === 'preprocessors' && Number(now) * 2 === was;
      if (kind !== 'output') return false;
      if (isTwice) return facts.release === '90d99f9' && here.some((field) => field.preprocessors);
      const defaults = here.flatMap((field) => field.defaults ?? []);
      return (
        defaults.length > 1 &&
        !!defaults.at(-1)?.includes(String(now)) &&
        sentHere.every((value) => value === null || isBlank(value))
      );
    },
  },
  {
    name: 'A field is converted if any validator converts it',
    releases: ['90d99f9'],
    covers: (facts) =>
      isShared(facts) &&
      (facts.kind === 'accepts'
        ? isText(facts) && /must be an array|true or false/.test(String(facts.was))
        : facts.kind === 'output' &&
          typeof facts.was === 'string' &&
          typeof facts.now === 'number' &&
          Number(facts.was) === facts.now &&
          facts.here.some(({ dialect }) => dialect === 'strict')),
  },
  {
    name: 'A filter of a shared list or object gets it after the merge',
    releases: ['1569f12', '90d99f9'],
    covers: (facts) =>
      facts.kind === 'calls' &&
      facts.role === 'filters' &&
      facts.now === 0 &&
      facts.after.verdict === 'fails' &&
      isShared(facts),
  },
  {
    name: 'A field that an earlier validator declares is no unknown key',
    releases: ['1569f12'],
    covers: (facts) =>
      facts.kind === 'accepts' &&
      /not a known field/.test(String(facts.was)) &&
      facts.stacked > 1 &&
      around(facts).length > 0,
  },
];

export const correctionOf = (facts: Facts): Correction | undefined =>
  CORRECTIONS.find(({ releases, covers }) => releases.includes(facts.release) && covers?.(facts));
