import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { configure, Rule, ValidateRuntimeException } from '../index.js';
import { make, SAMPLE_RULES } from '../kit.test-support.js';
import { DIALECT_NAMES } from '../language/dialect.js';
import { blueprintOf } from '../plan/blueprint.js';
import { nearestPlan } from '../plan/plan.js';
import { siteOf } from '../plan/site.js';
import { SourceCode } from '../run/codegen/source-code.js';
import { startRun } from '../run/runner.js';
import { smallInteger } from '../values/numbers.js';
import { isBlankText, isWhiteSpace } from '../values/text.js';
import { builtInRules, findBuiltIn } from './built-in.js';

/** Parameters at which a shortcut takes another way, beside the one sample that each rule has. */
const MORE_RULES = [
  ...`min:0 min:1.5 max:-1 max:0 max:1e2 max:9007199254740992 min:0.30000000000000001 between:-1,1 between:2,2 size:1 size:0
    gt:0 gt:-1.5 gte:12 lt:12 lte:0.1 lt:1e3 gte:9007199254740993 in:0,01,1.0,true,on,A in:a,b,c,d,e,f,g,h,i,j,k,12 not_in:0,1,12,false,1.5
    not_in:a,b,c,d,e,f,g,h,i,j,k,12 regex:/^\\d+$/ regex:/^.$/u regex:/A/i not_regex:/^\\d+$/ not_regex:/\\s/ url:https url:ftp,http
    uuid:1 uuid:7 uuid:nil uuid:max email:strict email:filter email:spoof date_format:d/m/Y date_format:H:i date_format:Y-m-d,d/m/Y
    before:2020-01-01 after_or_equal:2020-01-01 before_or_equal:2020-01-01T10:00:00Z date_equals:other after_or_equal:other
    required_array_keys:a,b required_array_keys:constructor in_array_keys:b,toString enum:Level
    regex:/^[0-9]{5}$/ regex:/^\\d\\d:\\d{2}$/ regex:/^[^a]b$/i regex:/^a\\w{0}$/m regex:/^a$|^b$/ regex:/^[a-b]{1}2?$/ regex:/^a\\$/
    confirmed:other different:other,a array:a array:[a],[b],constructor contains:a,b doesnt_contain:b,true`.split(
    /\s+/,
  ),
  ...'required accepted declined present missing prohibited exclude'
    .split(' ')
    .flatMap((demand) => [`${demand}_if`, `${demand}_unless`])
    .filter((name) => findBuiltIn(name))
    .flatMap((name) =>
      ['a', 'a,b', 'a,null', 'on', 'a,true'].map((words) => `${name}:other,${words}`),
    ),
  'in: ,a,\0,\u00a0,\ud83d',
  'date_format:Y ',
  /^[^b]\d$/i,
  /^a/g,
  /a/y,
  Rule.enum({ One: 1, A: 'a' }),
];
// biome-ignore format: a table
const NEIGHBOURS = ['', 'string', 'integer', 'numeric', 'boolean', 'array', 'nullable', 'date', 'date_format:d/m/Y', 'file'];

// biome-ignore format: a table
const NUMBERS = [0, -0, 1, -1, 2, 3, 5, 6, 12, 100, 1.5, -1.5, 0.1, 0.3, 1e21, 1e-7, 2 ** 31, 2 ** 53, NaN, Infinity, -Infinity];
const TEXTS = [
  ...`a A b ab abc abcd abcdef 😀 😀😀 😀😀😀 é \ud83d 0 00 01 1 2 3 5 6 12 -0 -1 +1 1.0 1.5 1e2 0x1 9007199254740993 true false on
    a@b.cd a.b+c@d-e.fg.hi a..b@c.de a@10.1.2.3 a@b https://a.bc http://a.bc:80/d?e=f#g ftp://a.bc http://a.bc:99999 http://999.1.1.1 http://xn--a.bc
    1.2.3.4 255.255.255.255 #abc #aabbcc 00:11:22:aa:bb:cc 13812345678 01ARZ3NDEKTSV4RRFFQ69G5FAV
    2019-12-31 2020-01-01 2020-01-02 2020-02-29 2021-02-29 0000-01-01 2020-01-01T10:00:00Z 2020-01-01T10:00:00.5Z 2020-01-01T00:30:00+01:00 2020-01-01T24:00 12345 1b
    2011-12-30 2999-01-01 01/01/2020 02/01/2020 31/12/2019 31/02/2020 10:30 24:00 f47ac10b-58cc-4372-a567-0e02b2c3d479 f47ac10b-58cc-1372-a567-0e02b2c3d479
    00000000-0000-0000-0000-000000000000 ffffffff-ffff-ffff-ffff-ffffffffffff`.split(/\s+/),
  ...Object.values(builtInRules).flatMap(({ example }) => example ?? []),
  '2020-01-01 10:00:00',
  `${'a'.repeat(65)}@b.cd`,
  `a@${'b'.repeat(64)}.cd`,
];
/** A good text with one character put in, changed or taken out. */
const nearText = fc
  .tuple(
    fc.constantFrom(...TEXTS),
    fc.nat(),
    fc.nat(1),
    fc.constantFrom('', ...'0139aZ.-:/@_% \n\0é\u200b'),
  )
  .map(([text, place, cut, put]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + put + text.slice(at + cut);
  });
const VALUES = [
  ...[
    undefined,
    null,
    true,
    false,
    [],
    [1],
    ['a', 'b'],
    [1, 2, 3, 4],
    [[]],
    {},
    { k: 1 },
    { k: null },
    { a: 1 },
    { a: null },
    { a: undefined },
    { a: 1, b: 2 },
    { j: 1, k: 2 },
  ],
  ...NUMBERS,
  ...TEXTS,
  ...TEXTS.flatMap((text) => [`${text}\n`, ` ${text}`]),
  ...fc.sample(nearText, 300),
];
// biome-ignore format: a table
const OTHERS = [undefined, null, true, false, 0, 1, '', ' ', '\u00a0', '1', 'on', 'a', 'b', [], '2020-01-01', '01/01/2020', '2020-01-01T10:00:00.2Z'];
const ODD_TEXTS = [
  '',
  ' ',
  '\0',
  '\u00a0',
  '\ud83d',
  ...TEXTS.flatMap((text) => [`${text}\0`, `${text}\ud83d`]),
];

function kindOf(value, { readsBlanks }) {
  if (value === undefined || value === null) return value === null ? 'null' : 'absent';
  if (typeof value === 'string' && (readsBlanks ? isWhiteSpace : isBlankText)(value))
    return 'blank';
  return Array.isArray(value) ? 'array' : typeof value;
}

/** The step's shortcut for one kind of value, as a function. */
function compileShortcut(step, kind, isScreen = false) {
  const code = new SourceCode();
  const { literal, reference } = code;
  const written = step.shortcut({
    kind,
    literal,
    reference,
    value: 'value',
    digits: `${reference(smallInteger)}(value)`,
    child: code.own('value', 'k'),
    own: (key) => code.own('value', key),
    beside: (key) => code.own('holder', key),
    once: (work, argument) => `${reference(work)}(${argument})`,
  });
  // A shortcut that is plain `true` is not used as a screen.
  const isUsed = isScreen ? typeof written === 'string' : written;
  if (!isUsed) return () => false;
  return code.build(code.define('shortcut', step, 'value, holder', () => `return ${written};`));
}

/** Not every pair of rules makes sense. */
function planFor(owner, isPair) {
  try {
    return nearestPlan(siteOf(blueprintOf(owner), undefined));
  } catch (error) {
    if (isPair && error instanceof ValidateRuntimeException) return undefined;
    throw error;
  }
}

/** Gives the values that the shortcut takes, each with the verdict of the rule's test. */
function trial(rule, neighbour, dialect) {
  const owner = make({ rules: { a: [rule, neighbour], other: neighbour }, dialect });
  const plan = planFor(owner, neighbour !== '');
  if (!plan) return [];
  const { node } = plan.root.children[0];
  const step = node.steps.find(({ call }) => call.source === rule);
  if (!step?.call.rule.shortcut) return [];
  const shortcuts = {};
  const taken = [];
  const { screensText } = step.call.rule;
  if (screensText === true || screensText?.(step.call.params)) {
    const takes = compileShortcut(step, 'string', true);
    const odd = ODD_TEXTS.filter((a) => takes(a, { a }));
    taken.push(...odd.map((a) => ({ data: { a }, neighbour, isSound: false })));
  }
  const others = String(rule).includes('other') ? OTHERS : [undefined];
  for (const a of VALUES) {
    const kind = kindOf(a, node.dialect);
    if (
      kind === 'blank' ||
      (!step.implicit && !step.excludes && (kind === 'absent' || kind === 'null'))
    )
      continue;
    shortcuts[kind] ??= compileShortcut(step, kind);
    for (const other of others) {
      const data = { a, other };
      if (!shortcuts[kind](a, data)) continue;
      const run = startRun(plan, owner, data, undefined, false);
      const passes = (one) => one.test(a, run, ['a']) === true;
      // `date` leaves the judgement to a `date_format` beside it.
      const isLeft =
        step.call.name === 'date' &&
        node.steps.some((one) => one.call.name === 'date_format' && !passes(one));
      taken.push({ data, neighbour, isSound: passes(step) || isLeft });
    }
  }
  return taken;
}

const nameOf = (rule) =>
  typeof rule === 'string'
    ? findBuiltIn(rule.split(':')[0]).name
    : rule instanceof RegExp
      ? 'regex'
      : 'enum';
const usesOf = (name) => [...SAMPLE_RULES, ...MORE_RULES].filter((rule) => nameOf(rule) === name);
const hasShortcut = ([name, rule]) =>
  rule.shortcut ||
  usesOf(name).some((use) => rule.select?.(String(use).split(/[:,]/).slice(1))?.shortcut);
// The shortcut of `distinct` needs a list, so short-lists.test.ts has it.
const NAMES = Object.entries(builtInRules)
  .filter((entry) => entry[0] !== 'distinct' && hasShortcut(entry))
  .map(([name]) => name);

describe.each(DIALECT_NAMES)('in the %s dialect', (dialect) => {
  test.each(NAMES)(
    "the shortcut of %s takes something, and nothing that the rule's test refuses",
    (name) => {
      let count = 0;
      // Samoa has no 30 December 2011.
      for (const timezone of /date|after|before/.test(name) ? ['UTC', 'Pacific/Apia'] : ['UTC']) {
        configure({ timezone, enums: { Level: { Low: 1, High: 'a' } } });
        for (const rule of usesOf(name)) {
          const taken = NEIGHBOURS.flatMap((neighbour) => trial(rule, neighbour, dialect));
          expect
            .soft(taken.filter(({ isSound }) => !isSound).slice(0, 3), `${rule} in ${timezone}`)
            .toEqual([]);
          count += taken.length;
        }
      }
      expect(count).toBeGreaterThan(0);
    },
  );
});
