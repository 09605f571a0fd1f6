import { refuseToWait } from '../errors/waiting.js';
import { isThenable } from '../values/callables.js';
import type { Container } from '../values/containers.js';
import { joinPath, type Path, type Pattern, wildcardDepths } from '../values/path.js';
import type { Budget, Limits } from './limits.js';

/** The fields that one rule has looked at, so that it can be asked again if one of them changes. */
export interface FieldsRead {
  readonly keys: Set<string>;
  /** It took the data as a whole, so it may also have looked for a key that is not there. */
  isWhole: boolean;
}

/** A rule that runs a user's code or waits for something. */
export interface SlowCall<Result> {
  /** The same in every plan of a check. */
  readonly id: string;
  readonly name: string;
  /** The position of its field in the outermost validator's `rules`. */
  readonly rank: number | undefined;
  /** It judges all that is inside the value, and may hand on another. */
  readonly replaces: boolean;
  readonly excludes: boolean;
  /** It is a user's function that may look at `run.data`. */
  readonly readsData: boolean;
  test(value: unknown, run: Check, path: Path): Result | PromiseLike<Result>;
}

/** The result of a slow rule, in a check that cannot wait for it. */
export function atOnce<Result>(
  { name }: SlowCall<Result>,
  outcome: Result | PromiseLike<Result>,
): Result {
  return outcome !== true && isThenable(outcome)
    ? refuseToWait(`The rule "${name}"`, outcome)
    : (outcome as Result);
}

/** What a validator makes of a value on its own. */
export type Attempted = { readonly success: boolean; readonly data?: unknown };

/** The rule's promise has not settled yet. */
export const PENDING: unique symbol = Symbol('pending');

/** The check in progress, as a rule, a processor or a message sees it. */
export interface Check {
  /** All of the data, after defaults, preprocessors and schemas. */
  readonly data: Container;
  /** All of the data, as it came. */
  readonly original: Container;
  readonly context: unknown;
  readonly locale: string | undefined;
  /** The outermost validator. */
  readonly validator: object;
  /** The route's parameters. */
  readonly params: object | undefined;
  readonly limits: Limits;
  readonly budget: Budget;
  /** A blank has been read as absent, so the items of a list may have moved up. */
  readonly hasDroppedBlank: boolean;
  /** Nothing can make this check go over a value twice, so a slow rule may simply be called. */
  readonly isOnePass: boolean;
  /** Runs a slow rule, at most once for each place. */
  ask<Result>(call: SlowCall<Result>, value: unknown, path: Path): Result | typeof PENDING;
  /** From here on, a slow rule that is asked again gives the verdict that it gave before. */
  keepVerdicts(): void;
  /** Where a rule notes what it reads; nothing if the data cannot change under it. */
  watch(reader: Reader, home: Path): FieldsRead | undefined;
  /** A value as the earlier validators of the route convert it. */
  converted(value: unknown, path: Path): unknown;
  /** A value read by the rules of an outline, if it came as text. */
  readAgain(value: unknown, outline: object, path: Path): unknown;
  /** Has a validator check a value on its own, as one of several alternatives. */
  attempt(
    view: { readonly validator: object; readonly scene: string | undefined },
    value: unknown,
    path: Path,
  ): Attempted | Promise<Attempted>;
  /** Whether a schema has given the value at this path. */
  isFromSchema(path: Path, value: unknown): boolean;
  /** The text that was sent, if a schema or `Rule.anyOf` has only read it as this number or boolean. */
  asSent(value: unknown, path: Path): unknown;
  /** Whether a rule has excluded the field. It is known under a `refine`. */
  hasExcluded(path: Path): boolean;
  /** What the check has noted under a key, for the value at this path. */
  recall(key: unknown, path: Path): unknown;
  /** State that is kept for the length of this check, such as an index of values. */
  slot<T>(key: unknown, create: () => T): T;
  /** A path with the numbers under which a form sent its rows, for showing to the user. */
  pathAsSent(path: Path): Path;
  /** Whether another validator of the same route declares a field as a boolean. */
  isBooleanElsewhere(field: Pattern): boolean;
}

/**
 * Where something is declared, in its own validator. That validator may be nested at any depth, so
 * the pattern stands for the end of a value's path, and what comes before it is the validator's.
 */
export interface Place {
  readonly pattern: Pattern;
  /** The validator, if it is a nested one: `this` for its methods. */
  readonly validator: object | undefined;
}

/** A rule that looks at other fields of its validator. */
export interface Reader {
  /** That of its `SlowCall`. */
  readonly id: string;
  /** Whether it matters to the rule that a field which was absent now has a value. */
  minds(key: string): boolean;
}

/** The path of the validator in which a value is declared. */
export function homeOf({ pattern }: Pick<Place, 'pattern'>, path: Path): Path {
  return path.slice(0, path.length - pattern.length);
}

/** Joining a row's name takes longer than most rules do, so the names of this many rows are kept. */
const KEPT_ROWS = 128;

/** Gives a value's path as its own validator writes it. */
export function attributeOf({ pattern }: Place): (path: Path) => string {
  const [depth, ...more] = wildcardDepths(pattern);
  if (more.length > 0) return (path) => joinPath(path.slice(path.length - pattern.length));
  const head = joinPath((depth === undefined ? pattern : [...pattern.slice(0, depth), '']) as Path);
  if (depth === undefined) return () => head;
  const tail = joinPath(['', ...pattern.slice(depth + 1)] as Path);
  const fromEnd = pattern.length - depth;
  const firstRows: string[] = [];
  return (path) => {
    const key = path[path.length - fromEnd];
    if (typeof key !== 'number' || key > firstRows.length || key >= KEPT_ROWS)
      return head + key + tail;
    firstRows[key] ??= head + key + tail;
    return firstRows[key];
  };
}
