import type { Check } from '../language/check.js';
import type { Rejection } from '../language/rules/rule.js';
import type { RuleTraits } from '../language/rules/traits.js';
import type { Path, Pattern } from '../values/path.js';
import type { Language } from './languages/locales.js';
import type { Voice } from './vocabulary.js';

export interface WordedRule {
  readonly name: string;
  readonly params: readonly string[];
  readonly signature?: string | undefined;
  readonly traits?: RuleTraits;
  /** A user's rule has taken a built-in rule's name, so our message for that name is not about it. */
  readonly hasTakenName?: boolean;
  /** From the top of the data. */
  readonly pattern: Pattern;
  readonly variant?: ((value: unknown) => string | undefined) | undefined;
  /** The key of a message that says better than the rule's own why this value was refused. */
  readonly cause?:
    | ((value: unknown, run: Check, path: Path, verdict: boolean | Rejection) => string | undefined)
    | undefined;
}

/** One failure, as far as it decides the words. */
export interface Situation {
  readonly rule: WordedRule;
  /** The pattern, with the keys that some message or name singles out. */
  readonly place: Pattern;
  readonly language: Language;
  readonly cause?: string | undefined;
  /** The validators around the field, from the outermost. */
  readonly voices: readonly Voice[];
  /** The one that declares the rule. */
  readonly own: Voice;
}
