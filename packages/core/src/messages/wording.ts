import type { Issue } from '../errors/error-bag.js';
import type { Check } from '../language/check.js';
import type { Rejection } from '../language/rules/rule.js';
import { config } from '../language/settings.js';
import { kept } from '../values/kept.js';
import { formatPattern, joinPath, type Path, type Pattern, WILDCARD } from '../values/path.js';
import { compileMessage, fieldMessage } from './choice.js';
import { languageFor } from './languages/locales.js';
import type { Situation, WordedRule } from './situation.js';
import { fill, type Piece } from './template.js';
import type { Vocabulary, Voice } from './vocabulary.js';

interface Prepared {
  readonly locale: string | undefined;
  readonly variant: string | undefined;
  readonly cause: string | undefined;
  readonly message: Piece;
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
    const cause = this.rule.cause?.(value, run, at, verdict);
    const path = this.#fixed?.path ?? [...at];
    const shown = run.pathAsSent(path);
    const field = shown === this.#fixed?.path ? this.#fixed.field : joinPath(shown);
    const last = this.#last;
    const isAsBefore =
      verdict === false &&
      last !== undefined &&
      last.locale === locale &&
      last.variant === variant &&
      last.cause === cause;
    const message = isAsBefore
      ? last.message
      : this.#message(run, path, value, variant, cause, verdict);
    const text = fill(message, run, path, value);
    return { field, path: shown, rule: this.rule.name, params: this.#params, message: text };
  }

  /** An error that another library worded, for a value at `below` in this field. */
  foreignIssue(run: Check, at: Path, below: Path, message: string): Issue {
    const path = [...at, ...below];
    const rule = { ...this.rule, pattern: [...this.rule.pattern, ...below.map(String)] };
    const situation = this.#situation(run, path, rule);
    const isReworded = fieldMessage(situation, undefined) !== undefined;
    const piece = isReworded ? compileMessage(situation, undefined, {}, run, undefined) : message;
    const text = fill(piece, run, path, undefined);
    const shown = run.pathAsSent(path);
    return {
      field: joinPath(shown),
      path: shown,
      rule: rule.name,
      params: this.#params,
      message: text,
    };
  }

  #situation(run: Check, path: Path, rule: WordedRule): Situation {
    const own = { vocabulary: this.vocabulary(), depth: this.home };
    const voices = [...(this.around ?? []), own];
    const language = languageFor(run.locale ?? config.current.locale);
    const isSingledOut = (key: string): boolean =>
      voices.some(({ vocabulary }) => vocabulary.mentions(key)) ||
      language.own.some((pack) => pack.mentions(key));
    // All paths that differ only in keys which no message or name singles out are worded alike.
    const place = rule.pattern.map((segment, depth) => {
      const key = String(path[depth]);
      return segment === WILDCARD && isSingledOut(key) ? key : segment;
    });
    return { rule, place, voices, own, language };
  }

  /** Finding and cutting up a template is the slow part, so that is kept where it can be. */
  #message(
    run: Check,
    path: Path,
    value: unknown,
    variant: string | undefined,
    cause: string | undefined,
    verdict: boolean | Rejection,
  ): Piece {
    const situation = { ...this.#situation(run, path, this.rule), cause };
    const rejection = typeof verdict === 'object' ? verdict : {};
    const compile = () => compileMessage(situation, variant, rejection, run, value);
    if (rejection.returned || rejection.isBuilt || rejection.messageParams) return compile();
    const { locale } = run;
    const key = `${locale}|${variant}|${cause}|${formatPattern(situation.place)}|${rejection.message}|${rejection.other}`;
    this.#prepared ??= new Map();
    const prepared = kept(this.#prepared, key, () => ({
      locale,
      variant,
      cause,
      message: compile(),
    }));
    if (this.#fixed && verdict === false) this.#last = prepared;
    return prepared.message;
  }
}
