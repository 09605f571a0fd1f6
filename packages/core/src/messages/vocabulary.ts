import { findBuiltIn, ruleKey } from '../rules/built-in.js';
import { locator } from '../rules/reference.js';
import type { Callable } from '../values/callables.js';
import { isIndex } from '../values/containers.js';
import {
  formatPattern,
  joinPath,
  matches,
  type Path,
  type Pattern,
  parsePattern,
  valueAt,
  WILDCARD,
  wildcardDepths,
} from '../values/path.js';
import { formOf, type Message } from './locales.js';
import { displayValue } from './printf.js';
import { compileTemplate, type Piece, type Placeholders } from './template.js';

export interface Texts {
  readonly messages: Readonly<Record<string, Message>>;
  readonly attributes: Readonly<Record<string, string>>;
  readonly ruleMessages: Readonly<Record<string, Message>>;
  /** By `ruleKey`. */
  readonly replacers: ReadonlyMap<string, Callable>;
  isDeclared(field: string): boolean;
}

interface Keyed<T> {
  readonly pattern: Pattern;
  readonly text: T;
}

const ORDINALS = ['first', 'second', 'third', 'fourth'];

/** Keys with fewer wildcards come first. */
function keyed<T>(texts: Readonly<Record<string, T>>): Keyed<T>[] {
  return Object.entries(texts)
    .map(([key, text]) => ({ pattern: parsePattern(key), text }))
    .sort((a, b) => wildcardDepths(a.pattern).length - wildcardDepths(b.pattern).length);
}

/** A validator's own words: its messages and the names of its fields. */
export class Vocabulary {
  readonly #messages: Keyed<Message>[];
  readonly #attributes: Keyed<string>[];
  readonly #keysInUse: ReadonlySet<unknown>;

  constructor(readonly texts: Texts) {
    this.#messages = keyed(texts.messages);
    this.#attributes = keyed(texts.attributes);
    this.#keysInUse = new Set(
      [...this.#messages, ...this.#attributes].flatMap(({ pattern }) => pattern),
    );
  }

  /**
   * A path with wildcards in place of the keys that no message or name singles out. All paths
   * with the same such place are worded alike.
   */
  placeOf(path: Path, pattern: Pattern): Pattern {
    return pattern.map((segment, depth) => {
      const key = String(path[depth]);
      return segment === WILDCARD && this.#keysInUse.has(key) ? key : segment;
    });
  }

  /** `field.rule`, then `rule`, then `field`. */
  message(place: Pattern, rule: string, variant: string | undefined): string | undefined {
    const key = ruleKey(rule);
    const isRule = (segment: unknown): boolean =>
      typeof segment === 'string' && ruleKey(segment) === key;
    const tests: ((pattern: Pattern) => boolean)[] = [
      (pattern) => isRule(pattern.at(-1)) && matches(pattern.slice(0, -1), place),
      (pattern) => pattern.length === 2 && pattern[1] === variant && isRule(pattern[0]),
      (pattern) => pattern.length === 1 && isRule(pattern[0]),
      (pattern) => matches(pattern, place) && !findBuiltIn(formatPattern(pattern)),
    ];
    for (const test of tests) {
      const found = this.#messages.find(({ pattern }) => test(pattern));
      const text = formOf(found?.text, variant);
      if (text !== undefined) return text;
    }
    return undefined;
  }

  ruleMessage(rule: string, variant: string | undefined): string | undefined {
    const entries = Object.entries(this.texts.ruleMessages);
    return formOf(entries.find(([name]) => ruleKey(name) === ruleKey(rule))?.[1], variant);
  }

  byKey(key: string): string | undefined {
    const { messages } = this.texts;
    return Object.hasOwn(messages, key) ? formOf(messages[key], undefined) : undefined;
  }

  /** The display name of a field, as seen from a failure at `place` of a rule on `own`. */
  label(field: Pattern, own: Pattern, place: Pattern): Piece {
    const locate = locator(field, own);
    const named = locate(place as Path) as Pattern;
    const given = this.#attributes.find(({ pattern }) => matches(pattern, named));
    if (given) return compileTemplate(given.text, positionPlaceholders(own));
    if (field.includes(WILDCARD)) return (_run, path) => joinPath(locate(path));
    const name = joinPath(field as Path);
    return this.texts.isDeclared(formatPattern(field)) ? name.replaceAll('_', ' ') : name;
  }
}

/** `:index`, `:position` and `{:path}`, for the values of one field. */
export function positionPlaceholders(
  pattern: Pattern,
): Placeholders & { named: Map<string, Piece> } {
  const named = new Map<string, Piece>();
  wildcardDepths(pattern).forEach((depth, at) => {
    const index: Piece = (_run, path) => String(path[depth]);
    const position: Piece = (_run, path) =>
      String(isIndex(path[depth] ?? '') ? Number(path[depth]) + 1 : path[depth]);
    for (const prefix of at === 0 ? ['', 'first-'] : [`${ORDINALS[at]}-`]) {
      named.set(`${prefix}index`, index).set(`${prefix}position`, position);
    }
  });
  const submitted = (name: string): Piece => {
    const locate = locator(parsePattern(name), pattern);
    return (run, path) => displayValue(valueAt(run.data, locate(path)));
  };
  return { named, submitted };
}
