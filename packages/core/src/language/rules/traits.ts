/**
 * Facts about a built-in rule that code outside `rules` acts on. That code asks for a trait, and
 * never for a rule's name, so a new rule takes part by saying so in its own record.
 */
export interface RuleTraits {
  // What may be missing.
  /** The field may be `null`. */
  readonly allowsNull?: boolean;
  /** An absent field skips all of its validator's rules. */
  readonly allowsAbsence?: boolean;
  /** The field must be there, though it may be empty. */
  readonly needsKey?: boolean;
  /** The field must have no value. */
  readonly forbids?: boolean;
  /** It asks what it asks always, and not only under a condition. */
  readonly isUnconditional?: boolean;
  /** The field's first error is its last. */
  readonly bails?: boolean;

  // What the value is.
  /** The value is text and stays so: it is not converted, and a blank is kept. */
  readonly keepsText?: boolean;
  /** The value is a number, so its size is its value. */
  readonly numeric?: boolean;
  /** The cast that makes the value of its type, for `autoCast`. */
  readonly impliedCast?: 'int' | 'float' | 'boolean';
  /** The value is a checkbox, which is to say yes or no. */
  readonly checkbox?: 'yes' | 'no';
  /** The value is a list or an object. */
  readonly takesContainer?: boolean;
  /** The value is text that may spell an object, and is not to be read as one. */
  readonly takesEncodedText?: boolean;
  /** The value is a date. With `'formats'`, the parameters say how it is written. */
  readonly readsDate?: true | 'formats';
  /** One text of a request holds several items, between commas. */
  splitsAtCommas?(params: readonly string[]): boolean;

  // What its parameters are.
  /** A lower bound, and then an upper one. */
  readonly isRange?: boolean;
  /** Rules, of which one must pass. */
  readonly hasAlternatives?: boolean;
  /** The field that repeats this one; without a parameter, that is named after it. */
  readonly confirms?: boolean;
  /** Tables and columns, which a public document must not show. */
  readonly hidesParameters?: boolean;
  /** The name of a placeholder that shows them as a range, such as `2-4`. */
  readonly rangePlaceholder?: string;
  /** A text that passes, for OpenAPI and the benchmarks. */
  readonly example?: string;
  /** What its first parameter gives to a made-up example. */
  readonly samplePart?: 'start' | 'end' | 'digits' | 'whole';

  // How it judges.
  /** Its verdict rests on other values or on the time, so it cannot be tried on a default alone. */
  readonly isRelative?: boolean;
  /** It compares the value, or each of its items, with texts. */
  readonly comparesText?: boolean;
  /** Those texts are the ones that it refuses. */
  readonly barsTexts?: boolean;
  /** Its JSON Schema takes more than it does, so the description names it too. */
  readonly hasLooseSchema?: boolean;
}

type Without<Trait extends string> = { readonly [Name in Trait]?: undefined };

/** Only a rule that runs on absent and blank values can say anything about them. */
export type PresenceTraits =
  { readonly implicit: true } | Without<'seesBlank' | 'ensures' | 'needsKey' | 'checkbox'>;

type OfText = 'keepsText';
type OfNumber = 'numeric' | 'impliedCast';
type OfContainer = 'takesContainer' | 'splitsAtCommas';

/** A value is of one kind, and a trait of one kind needs the rule to declare that kind. */
type KindTraits =
  | ({ readonly type: 'string' } & Without<OfNumber | OfContainer>)
  | ({ readonly numeric: true; readonly impliedCast?: 'int' | 'float' } & Without<
      OfText | OfContainer
    >)
  | ({ readonly type: 'boolean'; readonly impliedCast?: 'boolean' } & Without<
      OfText | 'numeric' | OfContainer
    >)
  | ({ readonly takesContainer: true } & Without<OfText | OfNumber | 'readsText'>)
  | Without<OfText | OfNumber | OfContainer>;

/** The combinations of traits that mean something. `screensText` is a promise about the shortcut. */
export type SoundTraits = PresenceTraits &
  KindTraits &
  ({ readonly shortcut: object } | Without<'screensText'>);

type Call = { readonly rule: RuleTraits & { readonly type?: unknown } };

/** Whether one of a field's rules has a trait. */
export function hasTrait(calls: readonly Call[], trait: keyof RuleTraits): boolean {
  return calls.some(({ rule }) => rule[trait]);
}

/** Whether one of a field's rules has a trait under no condition. */
export function alwaysHas(calls: readonly Call[], trait: 'forbids' | 'needsKey'): boolean {
  return calls.some(({ rule }) => rule[trait] && rule.isUnconditional);
}

/** Whether a field has the rule for this type. */
export function declaresType(calls: readonly Call[], type: 'boolean' | 'object'): boolean {
  return calls.some(({ rule }) => rule.type === type);
}
