import type { Check } from '../language/check.js';
import type { Rejection } from '../language/rules/rule.js';
import { ruleKey } from '../language/rules/rule-names.js';
import { config } from '../language/settings.js';
import { kept } from '../values/kept.js';
import { joinPath } from '../values/path.js';
import { lineIn } from './languages/locales.js';
import type { Line } from './languages/pack.js';
import { parseTag } from './languages/tags.js';
import { placeholdersOf } from './placeholders.js';
import { compileBuiltMessage } from './quoting.js';
import type { Situation } from './situation.js';
import { compileTemplate, fill, type Piece, placeholdersIn } from './template.js';
import { KEY_FORMS } from './vocabulary.js';

/** `{max|one=item|items}`: a parameter, forms by plural category, and the form for any other. */
const PLURAL = /\{(\w+)((?:\|(?:zero|one|two|few|many)=[^{}|]*)+)\|([^{}|]*)\}/g;

const rulesByTag = new Map<string, Intl.PluralRules>();

/** English stands in for an unknown language, or the machine's own would. */
const rulesOf = (tag: string): Intl.PluralRules =>
  kept(rulesByTag, tag, () => new Intl.PluralRules([parseTag(tag)?.baseName ?? 'en', 'en']));

/** `tag` is the language that the template is written in. */
function choosePlurals(template: string, tag: string, countOf: (name: string) => unknown): string {
  return template.replace(PLURAL, (_, name: string, forms: string, other: string) => {
    const label = `${rulesOf(tag).select(Number(countOf(name)))}=`;
    const form = forms.split('|').find((one) => one.startsWith(label));
    return form?.slice(label.length) ?? other;
  });
}

interface Choice extends Line {
  /** That of the validator whose fields the text names, if it is not the rule's own. */
  readonly depth?: number;
  /** A user's code wrote it as it ran, so it may quote what was sent. */
  readonly isBuilt?: boolean;
}

/** What is written in a validator or a rule is taken to be in the configured language. */
function written(text: string | undefined, isBuilt = false): Choice | undefined {
  return text === undefined ? undefined : { text, tag: config.current.locale, isBuilt };
}

/** The most exact key wins, and among equals the outermost validator's; then a pack's `custom`. */
export function fieldMessage(
  { rule, place, voices, language }: Situation,
  variant: string | undefined,
): Choice | undefined {
  for (const form of KEY_FORMS) {
    for (const { vocabulary, depth } of voices) {
      const line = written(vocabulary.message(form, place.slice(depth), rule.name, variant));
      if (line) return { ...line, depth };
    }
  }
  for (const pack of language.own) {
    for (const { depth } of voices) {
      const line = pack.fieldMessage(place.slice(depth), rule.name, variant);
      if (line) return { ...line, depth };
    }
  }
  return undefined;
}

function choose(situation: Situation, variant: string | undefined, rejection: Rejection): Choice {
  const { rule, own, language, cause } = situation;
  const { returned, message, isBuilt } = rejection;
  const fallbacks = language.fallbacks.filter(({ isOurs }) => !(isOurs && rule.hasTakenName));
  return (
    written(returned ? own.vocabulary.byKey(returned) : undefined) ??
    fieldMessage(situation, variant) ??
    written(returned || undefined, true) ??
    written(own.vocabulary.ruleMessage(rule.name, variant)) ??
    lineIn(language.own, rule.name, variant, cause) ??
    written(message || undefined, isBuilt) ??
    lineIn(fallbacks, rule.name, variant, cause) ??
    (lineIn([...language.own, ...language.fallbacks], 'invalid') as Line)
  );
}

const tokensIn = (texts: readonly string[]): string[] =>
  texts.flatMap(placeholdersIn).map((token) => token.toLowerCase());

/** Chooses the words for a failure, and cuts them up to be filled. */
export function compileMessage(
  situation: Situation,
  variant: string | undefined,
  rejection: Rejection,
  run: Check,
  value: unknown,
): Piece {
  const { rule, own } = situation;
  const { text, tag, depth = own.depth, isBuilt } = choose(situation, variant, rejection);
  const placeholders = placeholdersOf(situation, depth, rejection);
  const countOf = (name: string): unknown => placeholders.named.get(name);
  const replace = own.vocabulary.texts.replacers.get(ruleKey(rule.name));
  // A replacer may have placeholders of its own that begin like ours, so suffixes wait for it.
  const options = { args: rejection.messageParams, wholeWords: replace !== undefined };
  const piece = isBuilt
    ? compileBuiltMessage(text, value, run, placeholders, options)
    : compileTemplate(choosePlurals(text, tag, countOf), placeholders, options);
  if (!replace) return piece;

  const unfilled = isBuilt ? [] : tokensIn([text]).filter((token) => token.startsWith(':'));
  return (...failure) => {
    const [check, path, failed] = failure;
    const [message, field] = [fill(piece, ...failure), joinPath(check.pathAsSent(path))];
    const replaced = replace(message, field, rule.name, [...rule.params]);
    if (typeof replaced !== 'string') return message;
    const filledIn = new Set([
      ...tokensIn([message]).filter((token) => !unfilled.includes(token)),
      ...tokensIn([field, ...rule.params]),
    ]);
    const result = compileBuiltMessage(replaced, failed, check, placeholders, { filledIn });
    return fill(result, ...failure);
  };
}
