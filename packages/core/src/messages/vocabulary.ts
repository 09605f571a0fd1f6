import { ruleKey } from '../language/rules/rule-names.js';
import type { Message } from '../language/settings.js';
import type { Callable } from '../values/callables.js';
import {
  formatPattern,
  matches,
  type Pattern,
  parsePattern,
  wildcardDepths,
} from '../values/path.js';

export interface Texts {
  readonly messages: Readonly<Record<string, Message>>;
  readonly attributes: Readonly<Record<string, string>>;
  readonly ruleMessages: Readonly<Record<string, Message>>;
  /** By `ruleKey`. */
  readonly replacers: ReadonlyMap<string, Callable>;
  isDeclared(field: string): boolean;
  /** A key of `messages` that names a rule is never taken for a field. */
  isRule(name: string): boolean;
}

export interface Keyed<T> {
  readonly pattern: Pattern;
  readonly text: T;
}

/** Keys with fewer wildcards come first. */
export function keyed<T>(texts: Readonly<Record<string, T>>): Keyed<T>[] {
  return Object.entries(texts)
    .map(([key, text]) => ({ pattern: parsePattern(key), text }))
    .sort((a, b) => wildcardDepths(a.pattern).length - wildcardDepths(b.pattern).length);
}

function formOf(message: Message | undefined, variant: string | undefined): string | undefined {
  return typeof message === 'object' ? (message[variant ?? 'default'] ?? message.default) : message;
}

/** What a key of `messages` can be, from the most exact. */
export const KEY_FORMS = ['field.rule', 'rule.variant', 'rule', 'field'] as const;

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

  /** Whether some message or name singles out this key. */
  mentions(key: string): boolean {
    return this.#keysInUse.has(key);
  }

  message(
    form: (typeof KEY_FORMS)[number] | 'field.rule.variant',
    place: Pattern,
    rule: string,
    variant: string | undefined,
  ): string | undefined {
    const isRule = (segment: unknown): boolean =>
      typeof segment === 'string' && ruleKey(segment) === ruleKey(rule);
    const fits = ({ pattern }: Keyed<Message>): boolean => {
      if (form === 'rule') return pattern.length === 1 && isRule(pattern[0]);
      if (form === 'field.rule.variant') {
        const isForm = pattern.at(-1) === (variant ?? 'default') && isRule(pattern.at(-2));
        return isForm && place.length > 0 && matches(pattern.slice(0, -2), place);
      }
      if (form === 'field.rule')
        return isRule(pattern.at(-1)) && matches(pattern.slice(0, -1), place);
      if (form === 'field')
        return matches(pattern, place) && !this.texts.isRule(formatPattern(pattern));
      return pattern.length === 2 && pattern[1] === variant && isRule(pattern[0]);
    };
    return formOf(this.#messages.find(fits)?.text, variant);
  }

  ruleMessage(rule: string, variant: string | undefined): string | undefined {
    const entries = Object.entries(this.texts.ruleMessages);
    return formOf(entries.find(([name]) => ruleKey(name) === ruleKey(rule))?.[1], variant);
  }

  byKey(key: string): string | undefined {
    const { messages } = this.texts;
    return Object.hasOwn(messages, key) ? formOf(messages[key], undefined) : undefined;
  }

  /** The display name of a field, if it has one. */
  attribute(field: Pattern): string | undefined {
    return this.#attributes.find(({ pattern }) => matches(pattern, field))?.text;
  }
}

/** A validator's words, and how deep in a path that validator is. */
export interface Voice {
  readonly vocabulary: Vocabulary;
  readonly depth: number;
}
