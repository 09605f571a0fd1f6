import type { Issue } from '../errors/error-bag.js';
import type { Check } from '../language/check.js';
import type { Rejection } from '../language/rule.js';
import { ruleKey } from '../language/rule-names.js';
import { config } from '../language/settings.js';
import { formatPattern, joinPath, type Path, type Pattern, WILDCARD } from '../values/path.js';
import { builtInMessage, resolveLocale, translated } from './locales.js';
import { placeholdersOf, type Situation, type WordedRule } from './placeholders.js';
import { compileBuiltMessage } from './quoting.js';
import { compileTemplate, fill, type Piece } from './template.js';
import { KEY_FORMS, type Vocabulary, type Voice } from './vocabulary.js';

interface Prepared {
  readonly locale: string | undefined;
  readonly variant: string | undefined;
  readonly message: Piece;
}

/** Locales and the depth of nesting may come from clients, so what is kept needs a bound. */
const MAX_KEPT = 64;

function kept<T>(cache: Map<string, T>, key: string, create: () => T): T {
  let value = cache.get(key);
  if (value === undefined) {
    value = create();
    if (cache.size >= MAX_KEPT) cache.clear();
    cache.set(key, value);
  }
  return value;
}

/** The most exact key wins, and among equals the outermost validator's. */
function ownMessage({ rule, place, voices }: Situation, variant: string | undefined) {
  for (const form of KEY_FORMS) {
    for (const { vocabulary, depth } of voices) {
      const text = vocabulary.message(form, place.slice(depth), rule.name, variant);
      if (text !== undefined) return { text, depth };
    }
  }
  return undefined;
}

/** Turns the failures of one rule on one field into issues. */
export class Wording {
  readonly #params: readonly string[];
  /** Where the field has no wildcard, all of its issues share these. */
  readonly #fixed: { readonly field: string; readonly path: Path } | undefined;
  #last: Prepared | undefined;
  #prepared: Map<string, Prepared> | undefined;
  #nested: Map<string, Wording> | undefined;

  /** `home` is the depth of the rule's own validator, and `around` are all that hold the field. */
  constructor(
    readonly rule: WordedRule,
    private readonly vocabulary: () => Vocabulary,
    private readonly home = 0,
    private readonly around?: readonly Voice[],
  ) {
    this.#params = Object.freeze([...rule.params]);
    const path = Object.freeze([...rule.pattern]) as Path;
    this.#fixed = rule.pattern.includes(WILDCARD) ? undefined : { field: joinPath(path), path };
  }

  /** The same rule, where its validator is at `prefix`. Equal keys stand for equal arguments. */
  within(key: string, prefix: Pattern, voices: readonly Voice[]): Wording {
    this.#nested ??= new Map();
    const rule = { ...this.rule, pattern: [...prefix, ...this.rule.pattern] };
    return kept(this.#nested, key, () => new Wording(rule, this.vocabulary, prefix.length, voices));
  }

  issue(run: Check, at: Path, value: unknown, verdict: boolean | Rejection): Issue {
    const { locale } = run;
    const variant = this.rule.variant?.(value);
    const { field, path } = this.#fixed ?? { field: joinPath(at), path: [...at] };
    const last = this.#last;
    const isAsBefore =
      verdict === false && last !== undefined && last.locale === locale && last.variant === variant;
    const message = isAsBefore ? last.message : this.#message(run, path, value, variant, verdict);
    const text = fill(message, run, path, value);
    return { field, path, rule: this.rule.name, params: this.#params, message: text };
  }

  /** An error that another library worded, for a value at `below` in this field. */
  foreignIssue(run: Check, at: Path, below: Path, message: string): Issue {
    const path = [...at, ...below];
    const rule = { ...this.rule, pattern: [...this.rule.pattern, ...below.map(String)] };
    const situation = this.#situation(run, path, rule);
    const own = ownMessage(situation, undefined);
    const piece = own ? compileTemplate(own.text, placeholdersOf(situation, own.depth)) : message;
    const text = fill(piece, run, path, undefined);
    return { field: joinPath(path), path, rule: rule.name, params: this.#params, message: text };
  }

  #situation(run: Check, path: Path, rule: WordedRule): Situation {
    const own = { vocabulary: this.vocabulary(), depth: this.home };
    const voices = [...(this.around ?? []), own];
    // All paths that differ only in keys which no message or name singles out are worded alike.
    const place = rule.pattern.map((segment, depth) => {
      const key = String(path[depth]);
      return segment === WILDCARD && voices.some(({ vocabulary }) => vocabulary.mentions(key))
        ? key
        : segment;
    });
    return { rule, place, voices, own, locale: run.locale ?? config.current.locale };
  }

  /** Finding and cutting up a template is the slow part, so that is kept where it can be. */
  #message(
    run: Check,
    path: Path,
    value: unknown,
    variant: string | undefined,
    verdict: boolean | Rejection,
  ): Piece {
    const situation = this.#situation(run, path, this.rule);
    const rejection = typeof verdict === 'object' ? verdict : {};
    const compile = () => this.#compile(situation, variant, rejection, run, value);
    if (rejection.returned || rejection.isBuilt || rejection.messageParams) return compile();
    const { locale } = run;
    const key = `${locale}|${variant}|${formatPattern(situation.place)}|${rejection.message}`;
    this.#prepared ??= new Map();
    const prepared = kept(this.#prepared, key, () => ({ locale, variant, message: compile() }));
    if (this.#fixed && verdict === false) this.#last = prepared;
    return prepared.message;
  }

  #compile(
    asked: Situation,
    variant: string | undefined,
    { returned, message, isBuilt, messageParams: args }: Rejection,
    run: Check,
    value: unknown,
  ): Piece {
    const situation = { ...asked, locale: resolveLocale(asked.locale) };
    const { rule, locale, own } = situation;
    const keyed = returned ? own.vocabulary.byKey(returned) : undefined;
    const chosen = keyed ? { text: keyed, depth: own.depth } : ownMessage(situation, variant);
    const placeholders = placeholdersOf(situation, chosen?.depth ?? own.depth);
    const given =
      own.vocabulary.ruleMessage(rule.name, variant) ?? translated(locale, rule.name, variant);
    const built = chosen ? undefined : returned || (given === undefined && isBuilt && message);
    const template = (): string =>
      chosen?.text ??
      given ??
      (message ||
        (builtInMessage(locale, rule.name, variant) ?? builtInMessage(locale, 'invalid') ?? ''));
    const piece = built
      ? compileBuiltMessage(built, value, run, placeholders, args)
      : compileTemplate(template(), placeholders, { args });

    const replace = own.vocabulary.texts.replacers.get(ruleKey(rule.name));
    if (!replace) return piece;
    return (...failure) => {
      const text = fill(piece, ...failure);
      const replaced = replace(text, joinPath(failure[1]), rule.name, [...rule.params]);
      return typeof replaced === 'string' ? replaced : text;
    };
  }
}
