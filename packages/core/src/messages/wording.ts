import { config } from '../config.js';
import type { Issue } from '../errors/error-bag.js';
import { ruleKey } from '../rules/built-in.js';
import { parseSignature } from '../rules/parameters.js';
import { locator } from '../rules/reference.js';
import type { Rejection } from '../rules/rule.js';
import type { Run } from '../run/run.js';
import { joinPath, type Path, type Pattern, parsePattern } from '../values/path.js';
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

/** An issue, but for anything in its message that depends on the data. */
interface Prepared {
  readonly locale: string | undefined;
  readonly variant: string | undefined;
  readonly field: string;
  readonly path: Path;
  readonly message: Piece;
}

const MAX_PREPARED = 64;

/** Turns the failures of one rule on one field into issues. */
export class Wording {
  #last: Prepared | undefined;
  #prepared: Map<string, Prepared> | undefined;
  readonly #params: readonly string[];

  constructor(
    private readonly rule: WordedRule,
    private readonly vocabulary: () => Vocabulary,
  ) {
    this.#params = Object.freeze([...rule.params]);
  }

  issue(run: Run, at: Path, value: unknown, verdict: boolean | Rejection): Issue {
    const locale = run.options?.locale;
    const variant = this.rule.variant?.(value);
    const { field, path, message } =
      typeof verdict === 'object'
        ? this.#prepare(at, locale, variant, run, verdict)
        : this.#recall(at, locale, variant, run);
    const text = typeof message === 'string' ? message : message(run, path, value);
    return { field, path, rule: this.rule.name, params: this.#params, message: text };
  }

  /** Finding and cutting up a template is the slow part, and the same for each request. */
  #recall(path: Path, locale: string | undefined, variant: string | undefined, run: Run): Prepared {
    const last = this.#last;
    if (last && last.locale === locale && last.variant === variant && isSamePath(last.path, path)) {
      return last;
    }
    const key = JSON.stringify([locale, variant, path]);
    this.#prepared ??= new Map();
    const prepared = this.#prepared.get(key) ?? this.#prepare(path, locale, variant, run);
    // A client's own keys are not kept beyond its request.
    if (
      path.every(
        (segment, depth) => typeof segment === 'number' || segment === this.rule.pattern[depth],
      )
    ) {
      if (this.#prepared.size >= MAX_PREPARED) this.#prepared.clear();
      this.#prepared.set(key, prepared);
      this.#last = prepared;
    }
    return prepared;
  }

  #prepare(
    at: Path,
    locale: string | undefined,
    variant: string | undefined,
    run: Run,
    rejection: Rejection = {},
  ): Prepared {
    const path = Object.freeze([...at]);
    const language = resolveLocale(locale ?? config.current.locale);
    const placeholders = this.#placeholders(path, language);
    const stretches = this.#template(path, language, variant, run, rejection);
    const message = joinPieces(
      stretches.map((text, index) =>
        index % 2 === 0 ? compileTemplate(text, placeholders, rejection.messageParams) : text,
      ),
    );
    return { locale, variant, field: joinPath(path), path, message: this.#withReplacer(message) };
  }

  #template(
    path: Path,
    locale: string,
    variant: string | undefined,
    run: Run,
    { returned, message }: Rejection,
  ): string[] {
    const { name } = this.rule;
    const vocabulary = this.vocabulary();
    const own = (returned && vocabulary.byKey(returned)) || vocabulary.message(path, name, variant);
    if (own !== undefined) return [own];
    if (returned) return splitAtEchoes(returned, run);
    const given = vocabulary.ruleMessage(name, variant) ?? translated(locale, name, variant);
    if (given === undefined && message) return splitAtEchoes(message, run);
    return [
      given ?? builtInMessage(locale, name, variant) ?? builtInMessage(locale, 'invalid') ?? '',
    ];
  }

  #placeholders(path: Path, locale: string): Placeholders {
    const { params, pattern, signature } = this.rule;
    const vocabulary = this.vocabulary();
    const placeholders = positionPlaceholders(path, pattern);
    const { named } = placeholders;
    const whole = () => translated(locale, '$data') ?? builtInMessage(locale, '$data') ?? '';
    named.set('attribute', path.length > 0 ? vocabulary.label(path, pattern) : whole());
    named.set('input', (_run, _path, value) => displayValue(value));

    const labelOf = (name: string): Piece => {
      const other = parsePattern(name);
      return vocabulary.label(locator(other, pattern)(path), other);
    };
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

function isSamePath(a: Path, b: Path): boolean {
  if (a.length !== b.length) return false;
  for (let depth = 0; depth < a.length; depth++) if (a[depth] !== b[depth]) return false;
  return true;
}
