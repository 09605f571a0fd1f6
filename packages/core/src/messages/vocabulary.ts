import { findBuiltIn, ruleKey } from '../rules/built-in.js';
import { locator } from '../rules/reference.js';
import type { Callable } from '../values/callables.js';
import {
  formatPattern,
  joinPath,
  matches,
  type Path,
  type Pattern,
  parsePattern,
  valueAt,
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

  constructor(readonly texts: Texts) {
    this.#messages = keyed(texts.messages);
    this.#attributes = keyed(texts.attributes);
  }

  /** `field.rule`, then `rule`, then `field`. */
  message(path: Path, rule: string, variant: string | undefined): string | undefined {
    const key = ruleKey(rule);
    const isRule = (segment: unknown): boolean =>
      typeof segment === 'string' && ruleKey(segment) === key;
    const tests: ((pattern: Pattern) => boolean)[] = [
      (pattern) => isRule(pattern.at(-1)) && matches(pattern.slice(0, -1), path),
      (pattern) => pattern.length === 2 && pattern[1] === variant && isRule(pattern[0]),
      (pattern) => pattern.length === 1 && isRule(pattern[0]),
      (pattern) => matches(pattern, path) && !findBuiltIn(formatPattern(pattern)),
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

  /** The display name of the value at a path; `pattern` says where that path has wildcards. */
  label(path: Path, pattern: Pattern): Piece {
    const given = this.#attributes.find((entry) => matches(entry.pattern, path));
    if (given) return compileTemplate(given.text, positionPlaceholders(path, pattern));
    const name = joinPath(path);
    return this.texts.isDeclared(formatPattern(path)) ? name.replaceAll('_', ' ') : name;
  }
}

/** `:index`, `:position` and `{:path}`, for the value at a path. */
export function positionPlaceholders(
  path: Path,
  pattern: Pattern,
): Placeholders & { named: Map<string, Piece> } {
  const named = new Map<string, Piece>();
  const keys = wildcardDepths(pattern).map((depth) => path[depth]);
  keys.forEach((key, at) => {
    const position = /^\d{1,9}$/.test(String(key)) ? Number(key) + 1 : key;
    for (const prefix of at === 0 ? ['', 'first-'] : [`${ORDINALS[at]}-`]) {
      named.set(`${prefix}index`, String(key)).set(`${prefix}position`, String(position));
    }
  });
  const submitted = (name: string): Piece => {
    const other = locator(parsePattern(name), pattern)(path);
    return (run) => displayValue(valueAt(run.data, other));
  };
  return { named, submitted };
}
