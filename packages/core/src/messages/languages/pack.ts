import type { Translation } from '../../language/settings.js';
import { nameKey } from '../../values/names.js';
import { matches, type Pattern, WILDCARD } from '../../values/path.js';
import { type Keyed, keyed, Vocabulary } from '../vocabulary.js';

/** A message as a pack has it, with the language whose plurals it follows. */
export interface Line {
  readonly text: string;
  readonly tag: string;
}

/** Forms that Laravel's files word under another key. */
const LARAVEL_KEYS = new Map([
  ['password.min', 'min.string'],
  ['password.max', 'max.string'],
  ['password.text', 'string'],
  ...['gt', 'gte', 'lt', 'lte'].map((rule) => [`${rule}.length`, `${rule}.string`] as const),
]);

/** Nested and dotted keys come to the same. */
function flatten(texts: unknown, key: string): [string, string][] {
  if (typeof texts === 'string') return [[key.replace(/^validation\./, ''), texts]];
  return Object.entries(texts ?? {}).flatMap(([name, inner]) =>
    flatten(inner, key ? `${key}.${name}` : name),
  );
}

/** The texts of one language: messages by rule, and the three sections about fields. */
export class Pack {
  /** `custom` and `attributes`, which are keyed as a validator's messages and names are. */
  readonly fields: Vocabulary;
  readonly #messages: ReadonlyMap<string, string>;
  readonly #values: readonly Keyed<string>[];

  constructor(
    readonly tag: string,
    texts: Translation,
    /** Scenegate ships it, so its texts are about the built-in rules. */
    readonly isOurs = false,
  ) {
    const lines = flatten(texts, '');
    const section = (prefix: string): Record<string, string> =>
      Object.fromEntries(
        lines.flatMap(([key, text]) =>
          key.startsWith(prefix) ? [[key.slice(prefix.length), text]] : [],
        ),
      );
    this.#messages = new Map(lines.map(([key, text]) => [nameKey(key), text]));
    this.#values = keyed(section('values.'));
    this.fields = new Vocabulary({
      messages: section('custom.'),
      attributes: section('attributes.'),
      ruleMessages: {},
      replacers: new Map(),
      isDeclared: () => false,
      isRule: () => false,
    });
  }

  message(rule: string, variant: string | undefined, cause?: string): Line | undefined {
    // A cause may be another rule's key, which must not outrank what the application wrote for this rule.
    const causes = cause && (this.isOurs || cause.startsWith('$')) ? [cause] : [];
    const exact = `${rule}.${variant}`;
    for (const key of [
      ...causes,
      exact,
      LARAVEL_KEYS.get(exact) ?? exact,
      `${rule}.default`,
      rule,
    ]) {
      const text = this.#messages.get(nameKey(key));
      if (text !== undefined) return { text, tag: this.tag };
    }
    return undefined;
  }

  fieldMessage(field: Pattern, rule: string, variant: string | undefined): Line | undefined {
    const text =
      this.fields.message('field.rule.variant', field, rule, variant) ??
      this.fields.message('field.rule', field, rule, variant);
    return text === undefined ? undefined : { text, tag: this.tag };
  }

  /** Each named value of a field, with its name; the most exact key first. */
  valueNames(field: Pattern): [string, string][] {
    const textOf = (keys: Pattern): string =>
      keys.map((key) => (key === WILDCARD ? '*' : key)).join('.');
    return this.#values
      .filter(({ pattern }) => pattern.length > field.length)
      .filter(({ pattern }) => matches(pattern.slice(0, field.length), field))
      .map(({ pattern, text }) => [textOf(pattern.slice(field.length)), text]);
  }

  /** Whether some text singles out this key of the data. */
  mentions(key: string): boolean {
    return this.fields.mentions(key) || this.#values.some(({ pattern }) => pattern.includes(key));
  }
}
