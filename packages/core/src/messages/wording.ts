import type { Issue } from '../errors/error-bag.js';
import { parseSignature } from '../language/parameters.js';
import type { Rejection } from '../language/rule.js';
import { config } from '../language/settings.js';
import { ruleKey } from '../rules/built-in.js';
import type { Run } from '../run/run.js';
import {
  formatPattern,
  joinPath,
  type Path,
  type Pattern,
  parsePattern,
  WILDCARD,
} from '../values/path.js';
import { splitAtEchoes } from './echoes.js';
import { builtInMessage, resolveLocale, translated } from './locales.js';
import { displayValue } from './printf.js';
import { compileTemplate, joinPieces, type Piece, type Placeholders } from './template.js';
import { positionPlaceholders, type Vocabulary } from './vocabulary.js';

export interface WordedRule {
  readonly name: string;
  readonly params: readonly string[];
  readonly signature?: string | undefined;
  readonly pattern: Pattern;
  readonly variant?: ((value: unknown) => string | undefined) | undefined;
}

interface Prepared {
  readonly locale: string | undefined;
  readonly variant: string | undefined;
  readonly message: Piece;
}

/** Locales may come from clients, so their number needs a bound. */
const MAX_PREPARED = 64;

/** Turns the failures of one rule on one field into issues. */
export class Wording {
  readonly #params: readonly string[];
  /** Where the field has no wildcard, all of its issues share these. */
  readonly #fixed: { readonly field: string; readonly path: Path } | undefined;
  #last: Prepared | undefined;
  #prepared: Map<string, Prepared> | undefined;

  constructor(
    private readonly rule: WordedRule,
    private readonly vocabulary: () => Vocabulary,
  ) {
    this.#params = Object.freeze([...rule.params]);
    const path = Object.freeze([...rule.pattern]) as Path;
    this.#fixed = rule.pattern.includes(WILDCARD) ? undefined : { field: joinPath(path), path };
  }

  issue(run: Run, at: Path, value: unknown, verdict: boolean | Rejection): Issue {
    const locale = run.options?.locale;
    const variant = this.rule.variant?.(value);
    const { field, path } = this.#fixed ?? { field: joinPath(at), path: [...at] };
    const last = this.#last;
    const isAsBefore =
      verdict === false && last !== undefined && last.locale === locale && last.variant === variant;
    const message = isAsBefore ? last.message : this.#message(run, path, locale, variant, verdict);
    const text = typeof message === 'string' ? message : message(run, path, value);
    return { field, path, rule: this.rule.name, params: this.#params, message: text };
  }

  /** Finding and cutting up a template is the slow part, so that is kept where it can be. */
  #message(
    run: Run,
    path: Path,
    locale: string | undefined,
    variant: string | undefined,
    verdict: boolean | Rejection,
  ): Piece {
    const place = this.vocabulary().placeOf(path, this.rule.pattern);
    if (typeof verdict === 'object') return this.#compile(place, locale, variant, run, verdict);
    const key = `${locale}|${variant}|${formatPattern(place)}`;
    this.#prepared ??= new Map();
    let prepared = this.#prepared.get(key);
    if (!prepared) {
      prepared = { locale, variant, message: this.#compile(place, locale, variant, run, {}) };
      if (this.#prepared.size >= MAX_PREPARED) this.#prepared.clear();
      this.#prepared.set(key, prepared);
    }
    if (this.#fixed) this.#last = prepared;
    return prepared.message;
  }

  #compile(
    place: Pattern,
    locale: string | undefined,
    variant: string | undefined,
    run: Run,
    rejection: Rejection,
  ): Piece {
    const language = resolveLocale(locale ?? config.current.locale);
    const placeholders = this.#placeholders(place, language);
    const pieces = this.#template(place, language, variant, run, rejection).map((text, at) =>
      at % 2 === 0 ? compileTemplate(text, placeholders, rejection.messageParams) : text,
    );
    return this.#withReplacer(joinPieces(pieces));
  }

  #template(
    place: Pattern,
    locale: string,
    variant: string | undefined,
    run: Run,
    rejection: Rejection,
  ): string[] {
    const { returned, message } = rejection;
    const { name } = this.rule;
    const vocabulary = this.vocabulary();
    const own =
      (returned && vocabulary.byKey(returned)) || vocabulary.message(place, name, variant);
    if (own !== undefined) return [own];
    if (returned) return splitAtEchoes(rejection, run);
    const given = vocabulary.ruleMessage(name, variant) ?? translated(locale, name, variant);
    if (given === undefined && message) return splitAtEchoes(rejection, run);
    return [
      given ?? builtInMessage(locale, name, variant) ?? builtInMessage(locale, 'invalid') ?? '',
    ];
  }

  #placeholders(place: Pattern, locale: string): Placeholders {
    const { params, pattern, signature } = this.rule;
    const vocabulary = this.vocabulary();
    const placeholders = positionPlaceholders(pattern);
    const { named } = placeholders;
    const whole = () => translated(locale, '$data') ?? builtInMessage(locale, '$data') ?? '';
    named.set('attribute', place.length > 0 ? vocabulary.label(pattern, pattern, place) : whole());
    named.set('input', (_run, _path, value) => displayValue(value));

    const labelOf = (name: string): Piece => vocabulary.label(parsePattern(name), pattern, place);
    parseSignature(signature).forEach(({ name, isRest, mayBeField }, at) => {
      const texts = params.slice(at, isRest ? undefined : at + 1);
      const pieces = texts.flatMap((text) => [', ', mayBeField ? labelOf(text) : text]);
      if (name) named.set(name, joinPieces(pieces.slice(1)));
    });
    // Names that Laravel's messages use for the same parameters.
    const values = named.get('values');
    for (const alias of ['value', 'other'])
      if (values && !named.has(alias)) named.set(alias, values);
    if (this.rule.name === 'decimal') named.set('decimal', params.join('-'));
    return placeholders;
  }

  #withReplacer(message: Piece): Piece {
    const { name, params } = this.rule;
    const replace = this.vocabulary().texts.replacers.get(ruleKey(name));
    if (!replace) return message;
    return (run, path, value) => {
      const text = typeof message === 'string' ? message : message(run, path, value);
      const replaced = replace(text, joinPath(path), name, [...params]);
      return typeof replaced === 'string' ? replaced : text;
    };
  }
}
