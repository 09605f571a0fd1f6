import { mistake } from '../../errors/runtime-exception.js';
import { oneOf } from '../../errors/unknown-name.js';
import type { Check } from '../../language/check.js';
import type { JsonSchema } from '../../language/json-schema.js';
import { optionsOf } from '../../language/rules/parameters.js';
import type { Code, Field, RuleDefinition, RuleFamily, Test } from '../../language/rules/rule.js';
import { config } from '../../language/settings.js';
import { isPlainContainer } from '../../values/containers.js';
import { type EnumLike, type EnumMember, enumMembers } from '../../values/enums.js';
import { isNumeric } from '../../values/numbers.js';
import { isClean, isWhiteSpace, textOf } from '../../values/text.js';
import { isAccepted, isDeclined } from '../presence/conditions.js';
import { onText, wantsStrings } from '../text/text.js';
import { truthOf } from '../types/scalars.js';
import { looseKey } from './equality.js';

function memberOf(choices: readonly string[], isWanted: boolean): Test {
  const set = new Set(choices);
  return onText((text) => set.has(text) === isWanted);
}

const holdsMany = (field: Field): boolean => field.has('array') || field.has('list');

function scalarChoice(choices: readonly string[], isWanted: boolean, field: Field): Test {
  const byText = memberOf(choices, isWanted) as (value: unknown) => boolean;
  if (field.has('boolean')) {
    return (value) => {
      const truth = field.dialect.judgesOutput ? truthOf(value) : value;
      if (typeof truth !== 'boolean') return byText(value);
      return choices.some(truth ? isAccepted : isDeclined) === isWanted;
    };
  }
  if (isWanted || !field.isNumeric || !field.dialect.comparesNumbersByValue) return byText;
  // '+0' and '0.0' must not slip past not_in:0.
  return (value, run) => {
    const refused = run.slot(byText, () => new Set(choices.map((text) => looseKey(text, run))));
    return byText(value) && !refused.has(looseKey(value, run));
  };
}

function choice(choices: readonly string[], isWanted: boolean, field: Field): Test {
  const test = scalarChoice(choices, isWanted, field) as (value: unknown, run: Check) => boolean;
  if (!holdsMany(field)) return test;
  const itemsOf = (value: unknown): unknown[] =>
    isPlainContainer(value) ? Object.values(value) : [value];
  // An item that is sent as '0.0' may come out as 0.
  const mayChange = !isWanted && field.isBranch && field.dialect.judgesOutput;
  const refused = new Set(choices.filter(isNumeric).map(Number));
  return (value, run) =>
    itemsOf(value).every((item) => test(item, run)) &&
    !(mayChange && itemsOf(field.comparable(value)).some((item) => refused.has(item as number)));
}

/** `in` and `not_in` are rules for text, of the value or of each of its items. */
function textChoice(choices: readonly string[], isWanted: boolean, field: Field): Test {
  const test = choice(choices, isWanted, field);
  if (!wantsStrings(field)) return test;
  const isString = (item: unknown): boolean => typeof item === 'string';
  const areTexts = wantsStrings(field, field.items());
  return (value, run, path) =>
    (isPlainContainer(value)
      ? !areTexts || Object.values(value).every(isString)
      : isString(value)) && test(value, run, path);
}

function hasUnquotedItem(value: unknown, field: Field): boolean {
  const hasNumber = Array.isArray(value) && value.some((item) => typeof item === 'number');
  return hasNumber && wantsStrings(field) && wantsStrings(field, field.items());
}

const severalCause = (value: unknown): string | undefined =>
  Array.isArray(value) ? '$cause.several' : undefined;

const isPlainText = (text: string): boolean => !isWhiteSpace(text) && isClean(text);

/** Comparing with a few strings is quicker than hashing one. */
const FEW = 8;

function choiceShortcut(code: Code, choices: readonly string[], isWanted: boolean, field: Field) {
  const { kind, value, literal, reference } = code;
  if (field.has('boolean') || (!isWanted && field.isNumeric)) return undefined;
  if (kind !== 'string') return holdsMany(field) || kind === 'number' ? undefined : false;
  const texts = isWanted ? choices.filter(isPlainText) : choices;
  const isAmong =
    texts.length > FEW
      ? `${reference(new Set(texts))}.has(${value})`
      : texts.map((text) => `${value} === ${literal(text)}`).join(' || ') || 'false';
  return isWanted ? isAmong : `!(${isAmong})`;
}

/** A choice that reads as a number is met by that number too. */
function choiceSchema(choices: readonly string[], field: Field): JsonSchema | undefined {
  if (field.has('boolean')) return undefined;
  const numbers = choices.filter((text) => textOf(Number(text)) === text).map(Number);
  const values = [...new Set([...choices, ...numbers])];
  const schema = values.length > 0 ? { enum: values } : { not: {} };
  return holdsMany(field) ? { items: schema } : schema;
}

export function namedEnum(name: string): EnumLike {
  const { enums } = config.current;
  return enums[oneOf('enum', name, Object.keys(enums))] as EnumLike;
}

function enumValues([name = '']: readonly string[], members: unknown): string[] {
  const chosen = (members as EnumMember[] | undefined) ?? enumMembers(namedEnum(name));
  return chosen.map(([, value]) => String(value));
}

const inEnum: RuleDefinition = {
  signature: 'enum,[...options=name/value/strict]',
  cause: severalCause,
  compile([name = '', ...params]) {
    const options = optionsOf(params, ['name', 'value', 'strict']);
    const fold = (text: string): string => (options.includes('strict') ? text : text.toLowerCase());
    const members = enumMembers(namedEnum(name));
    const names = new Set(options.includes('value') ? [] : members.map(([key]) => fold(key)));
    const values = new Set(options.includes('name') ? [] : members.map(([, value]) => `${value}`));
    return onText((text) => values.has(text) || names.has(fold(text)));
  },
};

export const choiceRules = {
  in: {
    signature: '...values',
    comparesText: true,
    compile: (choices, field) => textChoice(choices, true, field),
    shortcut: (code, choices, field) => choiceShortcut(code, choices, true, field),
    screensText: true,
    schema: choiceSchema,
    cause: (value, _, field) => {
      if (hasUnquotedItem(value, field)) return '$cause.unquoted';
      return Array.isArray(value) && holdsMany(field) ? '$cause.items' : undefined;
    },
  },
  not_in: {
    signature: '...values',
    comparesText: true,
    barsTexts: true,
    compile: (choices, field) => textChoice(choices, false, field),
    shortcut: (code, choices, field) => choiceShortcut(code, choices, false, field),
    cause: (value, _, field) => (hasUnquotedItem(value, field) ? '$cause.unquoted' : undefined),
  },
  enum: {
    signature: 'enum',
    select(params) {
      if (params.length < 2) return undefined;
      return mistake(
        `The rule "enum" takes the name of an enum. For values, write "in:${params.join()}".`,
      );
    },
    compile: (params, field, members) => choice(enumValues(params, members), true, field),
    shortcut: (code, params, field, members) =>
      choiceShortcut(code, enumValues(params, members), true, field),
    screensText: true,
    cause: (value, _, field) => (holdsMany(field) ? undefined : severalCause(value)),
    schema: (params, field, members) => choiceSchema(enumValues(params, members), field),
  },
  in_enum: inEnum,
} satisfies RuleFamily;
