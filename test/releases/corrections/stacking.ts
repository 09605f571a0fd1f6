import type { Facts } from '../comparison/facts.js';
import { ARRAY } from '../comparison/outcome.js';
import type { Correction } from './correction.js';
import {
  around,
  hasRule,
  isBlank,
  isFirstCall,
  isScalar,
  isText,
  isVerdict,
  reads,
} from './signs.js';

/** So that the `1` of a JSON body and the `'1'` of a path are one value. */
const asText = (value: unknown) =>
  JSON.stringify(value, (_, part) => (isScalar(part) ? String(part) : part));

const countValues = (values: unknown[]) => new Set(values.map((one) => JSON.stringify(one))).size;

const isConflict = ({ now }: Facts) => /two places/.test(String(now));

/** The places on the route of the validators whose definition matches. */
const placesOf = ({ program }: Facts, pattern: RegExp) =>
  program.layers.flatMap((layer, at) => (pattern.test(JSON.stringify(layer)) ? at : []));

const PREPARES = /"defaults"|"preprocessors"|scene\.default|scene\.preprocessor|trim: true/;

const FINISHES = /"filters"|"postprocessors"|"casts"|autoCast|scene\.filter/;

const hasOwnSource = ({ source, program }: Facts) =>
  /\bin: /.test(source) || program.layers.some(({ appWide }) => appWide);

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

/** Whether one validator's filter now reorders a list whose items another has converted. */
function isSortedAfterMerge({ kind, above, here, before, after }: Facts): boolean {
  const list = above.find(({ filters }) => filters);
  const isConverted = here.some(
    ({ layer, filters, casts }) => layer !== list?.layer && (filters || casts),
  );
  if (kind !== 'output' || !list || !isConverted) return false;
  const [was, now] = [before, after].map(({ output }) => Object(output)[list.path]);
  return Array.isArray(was) && JSON.stringify(was.toReversed()) === JSON.stringify(now);
}

/** Whether one validator's cast of an object now gets the members as another has finished them. */
const isCastAfterMerge = ({ kind, was, now, here, below }: Facts) =>
  kind === 'output' &&
  typeof was === 'string' &&
  typeof now === 'string' &&
  here.some(
    ({ casts, layer }) =>
      casts &&
      below.some(
        (member) =>
          member.layer !== layer && (member.filters || member.postprocessors || member.casts),
      ),
  );

export const STACKING: Correction[] = [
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
    releases: ['1569f12', '90d99f9'],
    covers: (facts) =>
      // The second release undid them only in a union's branch.
      (facts.release === '1569f12' || facts.program.layers.some(({ branch }) => branch)) &&
      facts.kind === 'output' &&
      isShared(facts) &&
      (placesOf(facts, FINISHES).some((at) => at < facts.stacked - 1) ||
        // The last one's now gets a value that only an earlier one found.
        (hasOwnSource(facts) &&
          facts.here.some(({ filters, casts }) => filters || casts) &&
          facts.sentHere.some((value) => asText(value) === asText(facts.was)))),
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
    releases: ['1569f12', '90d99f9'],
    covers: (facts) => {
      const { kind, was, now, below } = facts;
      if (!isShared(facts) || !hasRule(below, 'exclude\\w*')) return false;
      // Presence and size then count the items that are left.
      if (kind === 'refuses') return /cannot be empty|is required|at least/.test(String(now));
      return (
        kind === 'output' && Array.isArray(was) && Array.isArray(now) && now.length < was.length
      );
    },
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
      if (kind === 'calls' && /^defaults?$/.test(role ?? '')) {
        // Behind a before hook the earlier default stays, and the later one is not asked.
        if (Number(now) < Number(was)) return now === 1 && facts.source.includes('before:');
        // Otherwise the later one is now asked too, once.
        const declared = placesOf(facts, /"defaults"|scene\.default/).length + Number(isTwice);
        return declared > 1 && Number(now) <= declared;
      }
      if (kind === 'calls') return isTwice && role === 'preprocessors' && Number(now) * 2 === was;
      if (kind === 'refuses') return !isTwice && here.filter((field) => field.defaults).length > 1;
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
        ? isText(facts) &&
          (/must be an array|true or false/.test(String(facts.was)) ||
            (/two places/.test(String(facts.was)) &&
              new Set(facts.sentHere.map(asText)).size === 1))
        : facts.kind === 'output' &&
          typeof facts.was === 'string' &&
          (Number(facts.was) === facts.now ||
            (typeof facts.now === 'boolean' && hasRule(facts.here, 'boolean'))) &&
          facts.here.some(({ dialect }) => dialect === 'strict')),
  },
  {
    name: 'A filter of a shared list or object gets it after the merge',
    releases: ['1569f12', '90d99f9'],
    // They expect an exception where the rows now move whole.
    tests: ['interpreted', 'generated'].flatMap((way) =>
      ['Express 5, qs, multer in memory', 'Koa 3, @koa/bodyparser, @koa/multer'].flatMap((server) =>
        [0, 1].map(
          (at) =>
            `test/stacking.test.ts > ${way} > ${server} > rows that a filter of validator ${at} moves are never given the fields of others`,
        ),
      ),
    ),
    covers: (facts) =>
      (isShared(facts) &&
        (facts.kind === 'calls'
          ? facts.role === 'filters' && facts.now === 0 && facts.after.verdict === 'fails'
          : // Of two validators' filters or casts there, the later runs.
            facts.kind === 'output' &&
            facts.sentHere.some((value) => !isScalar(value)) &&
            facts.here.filter(({ filters, casts }) => filters || casts).length > 1)) ||
      isSortedAfterMerge(facts) ||
      isCastAfterMerge(facts),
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
  {
    name: "A later validator's change makes an earlier one's function run again",
    releases: ['1569f12', '90d99f9'],
    covers: (facts) => {
      const { kind, was, now, role = '', path, fields, before, after } = facts;
      if (kind !== 'calls' || !was || Number(now) <= Number(was)) return false;
      // What is excluded does not come out, and so is no change.
      if (/default|preprocessor|hook|before|after/.test(role) || hasRule(fields, 'exclude'))
        return false;
      const layer = fields.find(({ validator }) => path.startsWith(`${validator} `))?.layer ?? 0;
      const hasLater = layer < facts.stacked - 1;
      const isPrepared = placesOf(facts, PREPARES).some((at) => at > layer);
      // A scene's method or selector is given all of the scene's fields.
      if (isPrepared && /selector|method|sometimes/.test(role)) return true;
      // A condition does not read its own field, and is asked again when that changes.
      const isFilled = around(facts).some((field) => field.layer > layer && field.defaults);
      if (isFilled && role === 'reader' && facts.sentHere.length === 0) return true;
      return hasLater && countValues(after.calls[path]) > countValues(before.calls[path]);
    },
  },
  {
    name: 'A later selector is asked again for a value that only an earlier validator finds',
    releases: ['90d99f9'],
    covers: (facts) => {
      const { kind, role, was, now, path, fields, sent, before, after } = facts;
      if (kind !== 'calls' || role !== 'selector' || was !== 1 || now !== 2) return false;
      const own = fields.filter(({ validator }) => path.startsWith(`${validator} `));
      const [first, second] = after.calls[path] ?? [];
      return (
        hasOwnSource(facts) &&
        own.some((mine) =>
          fields.some((one) => one.path === mine.path && one.layer < mine.layer),
        ) &&
        // It still finds nothing in its own source, and is then shown what was sent elsewhere.
        [before.calls[path]?.[0], first].every((value) => value === '<undefined>') &&
        sent.some((value) => asText(value) === asText(second))
      );
    },
  },
  {
    name: "What one validator's schema gives is the value for all",
    releases: ['90d99f9'],
    covers: (facts) =>
      facts.kind === 'output' &&
      facts.was !== undefined &&
      facts.now !== undefined &&
      isShared(facts) &&
      hasOwnSource(facts) &&
      [...facts.above, ...facts.here].some(({ rules }) =>
        /z\..*(?:transform|coerce|trim|toLowerCase)/.test(rules),
      ),
  },
];
