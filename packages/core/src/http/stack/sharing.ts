import { Validate } from '../../api/validate.js';
import type { ProcessorKind } from '../../language/scene-edits.js';
import { type AnyValidator, STATE } from '../../language/validator.js';
import { innermost } from '../../plan/site.js';
import type { Sweep } from '../../plan/transforms/sweep.js';
import { transformsAt } from '../../plan/tree/declaration.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import type { Outline } from '../../plan/tree/outline.js';
import { shown } from '../../plan/tree/output.js';
import type { Action } from '../../processing/action.js';
import { isEarlyKind } from '../../processing/processors.js';
import { Journal } from '../../run/journal.js';
import type { Stacked, SweepStart } from '../../run/options.js';
import type { Origin } from '../../run/state/schema-walk.js';
import { isContainer, isPlainContainer, type Key } from '../../values/containers.js';
import { hasVisibleValue } from '../../values/emptiness.js';
import { type Path, valueAt } from '../../values/path.js';
import { isSame } from '../../values/sameness.js';
import type { StackEntry } from './entry.js';
import { declares, forerunners } from './one-value.js';
import { runOf } from './part.js';

/** The rest of a sweep, from one of its items on. */
export interface Withheld {
  readonly sweep: Sweep;
  readonly path: Path;
  readonly whole: unknown;
}

/** The outline of a path in a validator's data. */
function outlineAt(one: StackEntry, path: Path): Outline | undefined {
  let outline: Outline | undefined = one.plan.outline;
  for (const [depth, key] of path.entries())
    outline =
      outline && innermost(outline, valueAt(one.checked, path.slice(0, depth))).child(String(key));
  return outline;
}

/** The actions of one kind that a validator has for the value at a path. */
function actionsAt(one: StackEntry, kind: ProcessorKind, path: Path): Action[] {
  const outline = outlineAt(one, path);
  const transforms = outline?.isKept || outline?.isInsideLeaf ? transformsAt(outline, kind) : [];
  return transforms.flatMap(
    ({ id, pattern, actions }) =>
      actions ??
      (one.run?.recall(id, path.slice(0, path.length - pattern.length)) as Action[]) ??
      [],
  );
}

/** Each instance of a class has its own copy of a function in the class's fields. Arguments could make them differ. */
const isInstanceOfSame = (one: object, { constructor: Class }: object): boolean =>
  Class !== Validate && Class.length + one.constructor.length === 0 && one instanceof Class;

function isSameAction(a: Action, first: StackEntry, b: Action, second: StackEntry): boolean {
  const [x, y] = [
    a.validator ?? first.setup.view.validator,
    b.validator ?? second.setup.view.validator,
  ];
  const areCopies = isInstanceOfSame(x, y) || isInstanceOfSame(y, x);
  const written = ({ source = [] }: Action): unknown[] =>
    source.map((item) => (areCopies && typeof item === 'function' ? String(item) : item));
  return isSame(written(a), written(b));
}

interface Schemas {
  readonly schemas: readonly unknown[];
  readonly validator: object;
  readonly isInRules: boolean;
}

function schemasOf({ outline, steps }: FieldNode, one: StackEntry): Schemas {
  const calls = steps.filter(({ replaces }) => replaces).map(({ call }) => call);
  const uses = outline.checked.uses.filter(({ call }) => calls.includes(call));
  const validator = uses[0]?.contribution.sceneRules.validator ?? one.setup.view.validator;
  return {
    schemas: calls.map(({ source }) => source),
    validator,
    isInRules:
      uses.every(({ scene }) => scene === Number.POSITIVE_INFINITY) &&
      !(validator as AnyValidator)[STATE].isEdited,
  };
}

/** The same objects, or those that two instances of one class have in their `rules`. */
function areSameSchemas(a: Schemas, b: Schemas): boolean {
  const areCopies =
    isInstanceOfSame(a.validator, b.validator) && isInstanceOfSame(b.validator, a.validator);
  return isSame(a.schemas, b.schemas) || (areCopies && a.isInRules && b.isInRules);
}

/** Answers what a check asks about the other validators that declare its fields. */
export class Sharing implements Stacked {
  /** By the list or object that they are for. */
  readonly withheld = new Map<unknown, Withheld[]>();
  isWithholding = true;
  /** Where this validator's own defaults and preprocessors have given a value. */
  readonly #changes = new Journal();
  readonly #forerunners = new Map<Key | undefined, StackEntry[]>();
  readonly #others: readonly StackEntry[];

  constructor(private readonly own: StackEntry) {
    this.#others = own.underLaws.filter((one) => one !== own);
  }

  /** The earlier validators from whose value this one starts, unless its own default replaced that. */
  #earlier(path: Path): readonly StackEntry[] {
    const isDefaulted = path.some((_, depth) =>
      this.#changes.find('defaults', path.slice(0, depth + 1)),
    );
    if (isDefaulted) return [];
    const key = Array.isArray(this.own.input) ? undefined : path[0];
    const earlier =
      this.#forerunners.get(key) ??
      (key === undefined
        ? this.#others.filter(({ checked }) => Array.isArray(checked))
        : forerunners(this.own, String(key)));
    this.#forerunners.set(key, earlier);
    return earlier;
  }

  noteChange(path: Path, kind: ProcessorKind): void {
    this.#changes.add(kind, path, undefined);
    if (kind !== 'defaults') return;
    this.own.defaulted ??= [];
    this.own.defaulted.push([...path]);
  }

  isDefaulted(path: Path, isEmpty: (sent: unknown) => boolean): boolean {
    const earlier = this.#earlier(path);
    const ways = path.map((_, depth) => path.slice(0, depth + 1));
    const hasDefault = (one: StackEntry): boolean =>
      ways.some((way) => actionsAt(one, 'defaults', way).length > 0);
    // A hook, or a parent's preprocessor or schema, may have moved another value to the default's place.
    const mayMove = (one: StackEntry): boolean =>
      Boolean(one.setup.site.fixed?.hooks.before.length) ||
      ways
        .slice(0, -1)
        .some(
          (way) =>
            actionsAt(one, 'preprocessors', way).length > 0 || outlineAt(one, way)?.hasSchema,
        );
    return (
      earlier.some(hasDefault) &&
      isEmpty(valueAt(earlier[0]?.input, path)) &&
      !earlier.some(mayMove)
    );
  }

  hasApplied(action: Action, path: Path): boolean {
    if (this.#changes.find('preprocessors', path)) return false;
    // What a validator did to a value does not count once another's default has taken its place.
    const earlier = this.#earlier(path);
    const since = earlier.findLastIndex(
      (one) =>
        actionsAt(one, 'defaults', path).length > 0 &&
        !hasVisibleValue(valueAt(earlier[0]?.input, path)),
    );
    return earlier
      .slice(Math.max(0, since))
      .some((one) =>
        actionsAt(one, 'preprocessors', path).some((other) =>
          isSameAction(other, one, action, this.own),
        ),
      );
  }

  originOf(node: FieldNode, path: Path, value: unknown): Origin | undefined {
    const isAgain = this.own.output !== undefined;
    const earlier = isAgain ? [] : this.#earlier(path);
    // What it takes over, or is given once it has passed, may have been made by any other validator.
    for (const one of isAgain || earlier.length > 0 ? this.#others : []) {
      const origin = one.run?.originAt(path);
      if (!origin || !(earlier.includes(one) || isSame(origin.made, value))) continue;
      if (!areSameSchemas(schemasOf(origin.node, one), schemasOf(node, this.own))) continue;
      // It counts as this validator's own result from now on, also when that judges again.
      const run = runOf(this.own);
      run.origins ??= new Journal();
      run.origins.add(undefined, path, { ...origin, node });
      return origin;
    }
    return undefined;
  }

  converted(value: unknown, path: Path): unknown {
    return this.#others.reduce((sofar, one) => {
      const outline = one.output !== undefined ? outlineAt(one, path) : undefined;
      const converts = outline?.isKept && outline.sceneRules.blueprint.dialect.convertsScalars;
      return converts ? shown(outline, sofar, runOf(one), path, { keepsBlank: () => true }) : sofar;
    }, value);
  }

  withholds(
    sweep: Sweep,
    at: number,
    value: unknown,
    path: Path,
    { whole, depth }: SweepStart,
  ): boolean {
    if (!isPlainContainer(value) || !this.isWithholding) return false;
    const { data, omissions } = runOf(this.own);
    const judged = valueAt(data, omissions?.inData(path, depth) ?? path);
    const item = sweep.items[at];
    const isLate = item?.is === 'step' && !isEarlyKind(item.transform.kind);
    // What a filter has made of a text, or of nothing, has no members to merge.
    const isMerged = isContainer(judged) && Array.isArray(judged) === Array.isArray(value);
    const waits = this.withheld.has(value) || (isLate && isMerged && this.#isShared(path));
    if (!waits) return false;
    const rest = { sweep: { ...sweep, items: sweep.items.slice(at) }, path: [...path], whole };
    this.withheld.set(value, [...(this.withheld.get(value) ?? []), rest]);
    return true;
  }

  #isShared([key]: Path): boolean {
    const { hasOwnSource, checked } = this.own;
    const shares = (one: StackEntry): boolean =>
      Array.isArray(checked) ? Array.isArray(one.checked) : declares(one, String(key));
    return !hasOwnSource && this.#others.some((one) => one.output !== undefined && shares(one));
  }
}
