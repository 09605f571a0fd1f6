import { within } from '../errors/runtime-exception.js';
import { unknownName } from '../errors/unknown-name.js';
import { en } from '../messages/en.js';
import { CONFIRMATION_SUFFIX } from '../rules/matching.js';
import { type Pattern, parsePattern, WILDCARD } from '../values/path.js';
import type { Blueprint } from './blueprint.js';
import { type Entry, entriesOf } from './entries.js';
import { isDeclared } from './field-names.js';
import { BY_FIELD } from './verification.js';

/** A key may also single out one item of a wildcard. */
function isField(blueprint: Blueprint, entries: readonly Entry[], name: Pattern): boolean {
  const asDeclared = ({ pattern }: Entry): Pattern =>
    name.map((segment, depth) => (pattern[depth] === WILDCARD ? WILDCARD : segment));
  return [name, ...entries.map(asDeclared)].some((one) => isDeclared(blueprint, entries, one));
}

/** In what `Validate.define` is given, every key that is meant for a field must name one. */
export function verifyKeys(blueprint: Blueprint): void {
  const { fields, book, name, written } = blueprint;
  const entries = entriesOf(blueprint, []);
  const names = (pattern: Pattern): boolean =>
    pattern.length > 0 && isField(blueprint, entries, pattern);
  const keyed = ([...BY_FIELD, 'attributes', 'messages'] as const).map(
    (kind) => [kind, Object.keys(fields[kind] ?? {})] as const,
  );
  for (const [kind, keys] of [...keyed, ...Object.entries(fields.annotated ?? {})]) {
    for (const key of keys) {
      const pattern = parsePattern(key);
      const [first] = key.split('.') as [string];
      const isMessage =
        kind === 'messages' &&
        (names(pattern.slice(0, -1)) ||
          Object.hasOwn(en, first) ||
          book.has(first) ||
          /^(?:custom|schema)$/.test(key));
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
