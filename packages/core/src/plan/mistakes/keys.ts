import { mistake, within } from '../../errors/runtime-exception.js';
import { unknownName } from '../../errors/unknown-name.js';
import type { SceneOptions } from '../../language/fields.js';
import { readRules } from '../../language/rules/written-rules.js';
import type { DefinedParts } from '../../language/validator.js';
import { allEnglish } from '../../messages/languages/en.js';
import { CONFIRMATION_SUFFIX } from '../../rules/comparing/matching.js';
import { isIndex } from '../../values/containers.js';
import { overlaps, type Pattern, parsePattern, WILDCARD } from '../../values/path.js';
import type { Blueprint } from '../blueprint.js';
import { type Entry, entriesOf, isRemoved } from '../scenes/entries.js';
import { isDeclared } from './field-names.js';
import { BY_FIELD } from './verification.js';

/** A key may also single out one item of a wildcard. */
function isField(blueprint: Blueprint, entries: readonly Entry[], name: Pattern): boolean {
  const asDeclared = ({ pattern }: Entry): Pattern =>
    name.map((segment, depth) => (pattern[depth] === WILDCARD ? WILDCARD : segment));
  const asItem = name.map((segment) =>
    segment !== WILDCARD && isIndex(segment) ? WILDCARD : segment,
  );
  const near = entries.filter(({ pattern }) => overlaps(pattern, name)).map(asDeclared);
  return [name, asItem, ...near].some((one) => isDeclared(blueprint, entries, one));
}

/** No plan looks up the rules of a group that no field uses, nor those that a scene removes. */
function verifyRuleNames(
  { fields, book, name, written }: Blueprint,
  entries: readonly Entry[],
): void {
  within(`${name}, groups`, () => book.resolve(readRules(Object.keys(fields.groups ?? {}))));
  const calls = entries.flatMap(({ knownCalls }) => knownCalls);
  for (const [scene, options] of Object.entries(fields.scenes ?? {})) {
    for (const [field, rules] of Object.entries((options as SceneOptions)?.remove ?? {})) {
      if (rules === null || !written.has(field)) continue;
      const strangers = readRules(rules).filter(
        (rule) =>
          rule.name && !book.has(rule.name) && !calls.some((call) => isRemoved(call, rule.name)),
      );
      within(`${name}, scene "${scene}"`, () => book.resolve(strangers));
    }
  }
}

/** A form's `tags[]` is read as the list `tags`, so a field of that name would never be checked. */
function refuseBrackets(field: string): void {
  if (!/.\[[\w*]*\]/.test(field)) return;
  const path = field.replace(/\[([\w*]*)\]/g, (_, key: string) => `.${key || '*'}`);
  mistake(`A path is written with dots. Write "${path}".`);
}

/** In what `Validate.define` is given, every key that is meant for a field must name one. */
export function verifyKeys(blueprint: Blueprint): void {
  const { fields, book, name, written } = blueprint;
  if (!fields.rules)
    mistake(`${name} has no "rules", so it is only a base. Extend it with define({ rules }).`);
  for (const field of written.keys()) blueprint.at(field, () => refuseBrackets(field));
  const entries = entriesOf(blueprint, []);
  verifyRuleNames(blueprint, entries);
  const names = (pattern: Pattern): boolean =>
    pattern.length > 0 && isField(blueprint, entries, pattern);
  const keyed = ([...BY_FIELD, 'attributes', 'messages'] as const).map(
    (kind) => [kind, Object.keys(fields[kind] ?? {})] as const,
  );
  const { refinements, descriptions, examples, sharedKeys } = fields.defined as DefinedParts;
  // Unlike a transform, a refinement needs a field that has rules at or under it.
  for (const key of Object.keys(refinements)) {
    if (!isDeclared(blueprint, entries, parsePattern(key)))
      within(`${name}, refine`, () => unknownName('field', key, written.keys()));
  }
  for (const [kind, keys] of [...keyed, ...Object.entries({ descriptions, examples })]) {
    for (const key of keys.filter((one) => !sharedKeys.includes(one))) {
      const pattern = parsePattern(key);
      const [first] = key.split('.') as [string];
      const isMessage =
        kind === 'messages' &&
        (names(pattern.slice(0, -1)) ||
          Object.hasOwn(allEnglish(), first) ||
          book.has(first) ||
          /^(?:custom|schema|refine)$/.test(key));
      const isTwin =
        key.endsWith(CONFIRMATION_SUFFIX) &&
        names(parsePattern(key.slice(0, -CONFIRMATION_SUFFIX.length)));
      if (isMessage || isTwin || names(pattern)) continue;
      const field =
        kind === 'messages' && pattern.length > 1 ? key.slice(0, key.lastIndexOf('.')) : key;
      within(`${name}, ${kind}`, () => unknownName('field', field, written.keys()));
    }
  }
}

declare module '../../errors/left-out.js' {
  interface OptionalParts {
    verifyKeys: typeof verifyKeys;
  }
}
