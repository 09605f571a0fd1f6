export const DIALECT_NAMES = ['w7', 'laravel', 'strict'] as const;
export type DialectName = (typeof DIALECT_NAMES)[number];

const LARAVEL = ['laravel'] as const;
const NOT_LARAVEL = ['w7', 'strict'] as const;
const STRICT = ['strict'] as const;

/** Each switch, with the dialects that turn it on. Nothing else in core names a dialect. */
const SWITCHES = {
  /** `filled` is added to each field whose rules do not deal with emptiness. */
  addsFilled: ['w7'],
  /** One error a field, and no descent into a field that failed. */
  bails: NOT_LARAVEL,
  unicodeLetters: ['laravel', 'strict'],
  /** `array:a,[b]` needs `a`. */
  needsListedKeys: NOT_LARAVEL,
  /** A scalar is refused where children are declared. */
  checksShape: NOT_LARAVEL,
  /** Rules compare a value as it will come out: its declared keys in any order, `0` as `false`. */
  judgesOutput: NOT_LARAVEL,
  /** `'+0'` and `0` are one number in `not_in` and `different`. */
  comparesNumbersByValue: NOT_LARAVEL,
  /** A condition written with `1` or `on` holds for a `boolean` field that is `true`. */
  readsTruthWords: NOT_LARAVEL,
  /** `integer` refuses a number that is too large to have kept its digits. */
  safeIntegers: NOT_LARAVEL,
  /** A blank that breaks a built-in rule of its field is not delivered. */
  dropsBrokenBlanks: NOT_LARAVEL,
  /** A size comparison with a declared, absent field passes. */
  skipsAbsentBounds: NOT_LARAVEL,
  /** `url` takes what a browser takes. */
  browserUrls: NOT_LARAVEL,
  /** `email` refuses invisible characters, and a bare IP address for a domain. */
  plainEmails: NOT_LARAVEL,
  /** A date has no stray punctuation, and its weekday is the right one. */
  plainDates: NOT_LARAVEL,

  /** `null` has the size 0, and a boolean 0 or 1. */
  sizesNullAndBooleans: LARAVEL,
  /** Equal is PHP's `==`. */
  jugglesEquality: LARAVEL,
  /** `decimal` reads 0.00005 as PHP prints it, with an exponent. */
  printsFloatsAsPhp: LARAVEL,
  /** `$` in a pattern also matches before a last line break. */
  dollarTakesNewline: LARAVEL,
  /** Every date is later than one that cannot be read. */
  unreadableDateIsEarliest: LARAVEL,
  comparesWholeSeconds: LARAVEL,
  /** A parameter that cannot mean anything is ignored, and is no mistake. */
  ignoresSpareParameters: LARAVEL,

  /** `integer`, `numeric` and `boolean` come out as numbers and booleans, or fail. */
  convertsScalars: STRICT,
  /** Rules for text take no number, unless the field has a number or boolean rule. */
  textMustBeString: STRICT,
  /** A number's size is its value, and a `string` field's its length. */
  sizesByType: STRICT,
  /** `a.*` makes `a` an array, or with `object` a record; `a.b` makes it an object. */
  exactContainers: STRICT,
  /** The children of a parent that has rules are checked only if it is there. */
  skipsAbsentParents: STRICT,
  nullNeedsNullable: STRICT,
  /** A blank, in any white space, is `null`, text to be checked, or absent. */
  readsBlanks: STRICT,
  /** A blank is text like any other, and a default fills only an absent field. `empty: 'keep'` turns it on. */
  keepsEmpty: [],
  /** Text holds no NUL and no half of a surrogate pair. */
  cleanText: STRICT,
  isoDates: STRICT,
  /** A message says what is wrong with a value that is nearly right, where the rule's own would mislead. */
  namesCauses: STRICT,
  /** An item that is left out leaves no hole in its list. */
  closesHoles: STRICT,
  /** A postprocessor does not run for a field that a condition has excluded. */
  keepsExcludedOut: STRICT,
  /** A default also stands in for a value that a preprocessor has emptied. */
  refillsDefaults: STRICT,
  /** A scene keeps the rules of its fields' parents. */
  keepsParents: STRICT,
  /** A rule may not read a declared field that its scene does not check. */
  readsOnlyChecked: STRICT,
} satisfies Record<string, readonly DialectName[]>;

export type Dialect = { readonly [Switch in keyof typeof SWITCHES]: boolean };

function rowOf(name: DialectName): Dialect {
  const switches = Object.entries<readonly DialectName[]>(SWITCHES);
  return Object.fromEntries(switches.map(([key, on]) => [key, on.includes(name)])) as Dialect;
}

export const DIALECTS = Object.fromEntries(
  DIALECT_NAMES.map((name) => [name, rowOf(name)]),
) as Readonly<Record<DialectName, Dialect>>;

/** The switches of `empty: 'keep'`, in any dialect. */
const KEEPING_EMPTY: Partial<Dialect> = { keepsEmpty: true, readsBlanks: true, addsFilled: false };

/** A dialect with what a validator says for itself. Most say nothing, and share one object. */
export function adjusted(
  dialect: Dialect,
  keepsEmpty: boolean | undefined,
  own: { bail: boolean | undefined; filled: boolean | undefined },
): Dialect {
  const base = keepsEmpty ? { ...dialect, ...KEEPING_EMPTY } : dialect;
  const { bail: bails = base.bails, filled: addsFilled = base.addsFilled } = own;
  return bails === base.bails && addsFilled === base.addsFilled
    ? base
    : { ...base, bails, addsFilled };
}
