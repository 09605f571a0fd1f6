import { Validate } from '../../api/validate.js';
import type { ProcessorKind } from '../../language/scene-edits.js';
import { innermost } from '../../plan/site.js';
import type { Sweep } from '../../plan/transforms/sweep.js';
import { transformsAt } from '../../plan/tree/declaration.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import type { Outline } from '../../plan/tree/outline.js';
import type { Action } from '../../processing/action.js';
import { isEarlyKind } from '../../processing/processors.js';
import { Journal } from '../../run/journal.js';
import type { Stacked } from '../../run/options.js';
import type { Origin } from '../../run/state/schema-walk.js';
import { type Container, isContainer, type Key } from '../../values/containers.js';
import { type Path, valueAt } from '../../values/path.js';
import { isSame } from '../../values/sameness.js';
import type { StackEntry } from './entry.js';
import { declares, forerunners } from './one-value.js';

/** The outline of a path in a validator's data, and those on the way to it. */
function outlinesOn(one: StackEntry, path: Path): (Outline | undefined)[] {
  let outline: Outline | undefined = one.plan.outline;
  return path.map((key, depth) => {
    const holder = valueAt(one.checked, path.slice(0, depth));
    outline = outline && innermost(outline, holder).child(String(key));
    return outline;
  });
}

/** The actions of one kind that a validator has for the value at a path. */
function actionsAt(one: StackEntry, kind: ProcessorKind, path: Path): Action[] {
  const outline = outlinesOn(one, path).at(-1);
  const transforms =
    outline && (outline.isKept || outline.isInsideLeaf) ? transformsAt(outline, kind) : [];
  return transforms.flatMap(
    ({ id, pattern, actions }) =>
      actions ??
      (one.run?.recall(id, path.slice(0, path.length - pattern.length)) as Action[]) ??
      [],
  );
}

/** Each instance of a class has its own copies of the functions and schemas in the class's fields. */
function areOfOneClass(a: StackEntry, b: StackEntry): boolean {
  const [first, second] = [a.setup.view.validator, b.setup.view.validator];
  const isOf = (one: object, { constructor: Class }: object): boolean =>
    Class !== Validate && one instanceof Class;
  return isOf(first, second) || isOf(second, first);
}

const schemasOf = ({ steps }: FieldNode): unknown[] =>
  steps.filter(({ replaces }) => replaces).map(({ call }) => call.source);

/** The rest of a sweep, which waits until its value has been merged. */
export interface Withheld {
  readonly sweep: Sweep;
  readonly path: Path;
  readonly whole: unknown;
}

/** Answers what a check asks about the other validators that declare its fields. */
export class Sharing implements Stacked {
  /** By the list or object that they are for. */
  readonly withheld = new Map<unknown, Withheld[]>();
  isWithholding = true;
  readonly #defaults = new Journal();
  readonly #forerunners = new Map<Key | undefined, StackEntry[]>();

  constructor(private readonly own: StackEntry) {}

  /** The earlier validators from whose value this one starts, unless its own default replaced that. */
  #earlier(path: Path): StackEntry[] {
    const { own } = this;
    if (path.some((_, depth) => this.#defaults.find(undefined, path.slice(0, depth + 1))))
      return [];
    const key = Array.isArray(own.input) ? undefined : path[0];
    const earlier =
      this.#forerunners.get(key) ??
      (key === undefined
        ? own.stack.filter((one) => one !== own && Array.isArray(one.checked))
        : forerunners(own, String(key)));
    this.#forerunners.set(key, earlier);
    return earlier;
  }

  isDefaulted(path: Path, isEmpty: (sent: unknown) => boolean): boolean {
    const earlier = this.#earlier(path);
    const ways = path.map((_, depth) => path.slice(0, depth + 1));
    const has = (kind: ProcessorKind, places: Path[]): boolean =>
      earlier.some((one) => places.some((place) => actionsAt(one, kind, place).length > 0));
    if (!has('defaults', ways) || !isEmpty(valueAt(earlier[0]?.input, path))) return false;
    // A hook, or a preprocessor of a parent, may have put another value in the default's place.
    const hasHook = earlier.some(({ setup: { site } }) => site.fixed?.hooks.before.length);
    return !hasHook && !has('preprocessors', ways.slice(0, -1));
  }

  noteDefault(path: Path): void {
    this.#defaults.add(undefined, path, undefined);
  }

  hasApplied({ source = [] }: Action, path: Path): boolean {
    return this.#earlier(path).some((one) => {
      const asWritten = (items: readonly unknown[]): unknown[] =>
        items.map((item) =>
          typeof item === 'function' && areOfOneClass(one, this.own) ? String(item) : item,
        );
      return actionsAt(one, 'preprocessors', path).some((other) =>
        isSame(asWritten(other.source ?? []), asWritten(source)),
      );
    });
  }

  originOf(node: FieldNode, path: Path): Origin | undefined {
    for (const one of this.#earlier(path)) {
      const origin = one.run?.origins?.find(undefined, path)?.content;
      const isSameSchema = origin && isSame(schemasOf(origin.node), schemasOf(node));
      if (origin && (isSameSchema || areOfOneClass(one, this.own))) return origin;
    }
    return undefined;
  }

  withholds(sweep: Sweep, at: number, value: Container, path: Path, whole: unknown): boolean {
    const item = sweep.items[at];
    const isFirst = item?.is === 'step' && !isEarlyKind(item.transform.kind);
    if (!this.isWithholding || !(this.withheld.has(value) || (isFirst && this.#isShared(path))))
      return false;
    const rest = { sweep: { ...sweep, items: sweep.items.slice(at) }, path: [...path], whole };
    this.withheld.set(value, [...(this.withheld.get(value) ?? []), rest]);
    return true;
  }

  #isShared(path: Path): boolean {
    const { own } = this;
    const isOther = (one: StackEntry): boolean =>
      one !== own && !one.hasOwnSource && one.output !== undefined;
    const shares = (one: StackEntry): boolean =>
      Array.isArray(own.checked) ? Array.isArray(one.checked) : declares(one, String(path[0]));
    return (
      !own.hasOwnSource &&
      isContainer(valueAt(own.checked, path.slice(0, 1))) &&
      own.stack.some((one) => isOther(one) && shares(one))
    );
  }
}
