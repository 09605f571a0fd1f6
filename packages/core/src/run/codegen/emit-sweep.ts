import { Stop } from '../../language/limits.js';
import { type Plan, planOf } from '../../plan/plan.js';
import { reachOf } from '../../plan/reach.js';
import { Fork, insideOf } from '../../plan/site.js';
import { conditionsOf, type TransformStep } from '../../plan/transforms/steps.js';
import { type Descent, type Sweep, transformsIn } from '../../plan/transforms/sweep.js';
import type { Outline } from '../../plan/tree/outline.js';
import { type Action, REFUSED } from '../../processing/action.js';
import { isContainer, setOwn } from '../../values/containers.js';
import { refuseCast } from '../walk/leaf.js';
import { createSweeper, settled, stepThrough } from './hand-over.js';
import {
  ANYWHERE,
  pathAt,
  type SourceCode,
  type Spot,
  sharedPathAt,
  TOP,
  under,
} from './source-code.js';

const fills = (sweep: Sweep): boolean =>
  transformsIn(sweep).some(({ actions }) => actions?.some(({ onlyFills }) => onlyFills));

function openingSweeps(plan: Plan): Sweep[] {
  const { opening } = reachOf(plan);
  return opening ? [...plan.before, opening] : [...plan.before];
}

/** Writes sweeps as statements that change the variable that holds a value. `run` must exist. */
export class SweepEmitter {
  constructor(
    private readonly code: SourceCode,
    private readonly plan: Plan,
  ) {}

  /** All that comes before the rules. `given` holds the caller's object, which is never changed. */
  opening(plan: Plan, value: string, given: string, spot: Spot): string {
    return this.sweeps(openingSweeps(plan), value, given, spot);
  }

  /**
   * The same for a plain object, with no copy of it: each value that may change is held in a
   * variable, and the run is told of them. Gives nothing if a step is not one for named keys alone.
   */
  openingInPlace(plan: Plan, object: string): string | undefined {
    const { code } = this;
    const sweeps = openingSweeps(plan);
    const isByKey = (item: Sweep['items'][number]) => item.is === 'descent' && !item.each;
    if (!sweeps.every(({ items }) => items.every(isByKey))) return undefined;
    if (sweeps.length === 0) return '';
    const childrenOf = ({ items }: Sweep) => items.flatMap((item) => (item as Descent).children);
    const keys = [...new Set(sweeps.flatMap(childrenOf).map(({ key }) => key))];
    const reads = keys.map((key) => code.own(object, key));
    const held = keys.map((key) => code.hold(object, key));
    const steps = sweeps.map((sweep) => {
      const visits = childrenOf(sweep).map((child) =>
        this.#child(child, object, TOP, (item) => `${code.own(object, child.key)} = ${item};`),
      );
      return `{ const whole = ${object}; let count = 0, sweeper;\n${visits.join('\n')}\n}`;
    });
    return `let ${held.map((name, at) => `${name} = ${reads[at]}`)};
      ${steps.join('\n')}
      run.amend(${code.reference(keys)}, [${held}]);`;
  }

  sweeps(sweeps: readonly Sweep[], value: string, given: string, spot: Spot): string {
    return sweeps
      .map(
        (sweep) =>
          `{ const whole = ${value}; let count = 0, sweeper;\n${this.#sweep(sweep, value, given, spot)}\n}`,
      )
      .join('\n');
  }

  #sweep(sweep: Sweep, value: string, given: string, spot: Spot): string {
    const { code } = this;
    const slowly = (items: Sweep['items']): string =>
      `${value} = ${code.reference(stepThrough)}((sweeper ??= ${code.reference(createSweeper)}(run, whole, count, ${spot.base ? `${spot.base}.length` : 0}))
        .sweep(${code.reference({ ...sweep, items })}, ${value}, ${pathAt(spot)}));`;
    const items = sweep.items.map((item) => {
      if (item.is === 'step') {
        const step = this.#step(item, value, spot);
        const mayList = item.listing && item.action?.takesList;
        return mayList ? `if (typeof ${value} === "string") ${slowly([item])} else ${step}` : step;
      }
      if (item.is === 'listing') return `if (typeof ${value} === "string") ${slowly([item])}`;
      const quick =
        item.is === 'descent'
          ? this.#descent(item, value, given, spot)
          : this.#nested(sweep.outline, value, spot);
      const mayFill =
        item.is === 'descent' &&
        !sweep.skipsAbsentParent &&
        item.children.some(({ absent }) => absent);
      return `${quick ? `${quick} else ` : ''}if (${mayFill} || ${code.reference(isContainer)}(${value})) ${slowly([item])}`;
    });
    const body = items.join('\n');
    if (sweep.skipsAbsent) return `if (${value} !== undefined) {\n${body}\n}`;
    return sweep.mayBeExcluded
      ? `if (${value} === undefined) ${slowly(sweep.items)} else {\n${body}\n}`
      : body;
  }

  #step(step: TransformStep, value: string, spot: Spot): string {
    const { reference } = this.code;
    const action = step.action as Action;
    const path = sharedPathAt(spot, this.code);
    const holds =
      conditionsOf(step, action)
        .map((condition) => `${reference(condition)}(${value})`)
        .join(' && ') || 'true';
    if (action.isUsers) {
      const args = [value, 'run', path, 'whole'].slice(0, action.apply.length);
      return `if (run.findings === undefined && ${holds}) ${value} = ${reference(settled)}(${reference(action.apply)}(${args}));`;
    }
    const result = `${reference(action.apply)}(${[value, 'run'].slice(0, action.apply.length)})`;
    if (!step.errorTemplate) return `if (${holds}) ${value} = ${result};`;
    return `if (${holds}) { const cast = ${result};
      ${value} = cast === ${reference(REFUSED)} ? ${reference(refuseCast)}(${reference(step)}, ${value}, run, ${path}) : cast; }`;
  }

  /** Sweeps one item of a container, which is copied at the first change unless it is a copy already. */
  #item(sweep: Sweep, read: string, spot: Spot, store: (item: string) => string): string {
    const [before, item] = [this.code.name('before'), this.code.name('item')];
    return `{ const ${before} = ${read}; let ${item} = ${before};
      ${this.#sweep(sweep, item, before, spot)}
      if (!${this.code.reference(Object.is)}(${item}, ${before})) { ${store(item)} } }`;
  }

  #child(
    { key, present, absent }: Descent['children'][number],
    object: string,
    spot: Spot,
    store: (item: string) => string,
  ): string {
    const [read, inner] = [this.code.own(object, key), under(spot, this.code.literal(key), key)];
    const visit = (sweep: Sweep | undefined): string =>
      sweep ? this.#item(sweep, read, inner, store) : '{}';
    return present === absent
      ? visit(present)
      : `if (${read} !== undefined) ${visit(present)} else ${visit(absent)}`;
  }

  #descent(
    { children, each }: Descent,
    value: string,
    given: string,
    spot: Spot,
  ): string | undefined {
    const { code } = this;
    // What a processor gave for the container may be anybody's.
    const found = code.name('found');
    const isShared = spot.keys.length === 0 ? `${value} === ${given}` : `${value} === ${found}`;
    const store =
      (copy: string, key: string, assign?: (item: string) => string) => (item: string) =>
        `if (${isShared}) ${value} = ${copy};
      if (${item} === undefined) delete ${value}[${key}]; else ${assign?.(item) ?? `${value}[${key}] = ${item}`};`;
    if (each && children.length === 0) {
      const index = code.name('index');
      const stop = code.reference(new Stop('maxValues', this.plan.limits.maxValues));
      return `if (Array.isArray(${value})) { const ${found} = ${value};
        if (sweeper !== undefined) sweeper.budget.spend(${value}.length);
        else if ((count += ${value}.length) > ${code.literal(this.plan.limits.maxValues)}) throw ${stop};
        for (let ${index} = 0; ${index} < ${found}.length; ${index}++)
          ${this.#item(each, `${found}[${index}]`, under(spot, index), store(`${value}.slice()`, index))}
      }`;
    }
    if (each) return undefined;
    // V8 clones quickest for a bare spread, but is very slow to add a key to such a clone.
    const mayAdd = children.some(({ absent }) => absent && fills(absent));
    const copy = `{ ${mayAdd ? `__proto__: ${code.reference(Object.prototype)}, ` : ''}...${value} }`;
    const visits = children.map((child) => {
      const { key } = child;
      const name = code.literal(key);
      const assign =
        key in Object.prototype
          ? (item: string) => `${code.reference(setOwn)}(${value}, ${name}, ${item})`
          : undefined;
      return this.#child(child, value, spot, store(copy, name, assign));
    });
    return `if (${code.isPlainObject(value)}) { const ${found} = ${value};\n${visits.join('\n')}\n}`;
  }

  #nested(outline: Outline, value: string, spot: Spot): string {
    const { code } = this;
    const enter = (choice: Outline): string => {
      const plan = planOf(choice);
      const open = code.define(
        'open',
        plan,
        'given, run, path',
        () =>
          `if (path.length > 0) run.budget.nest(path.length, 1);
        let value = given;\n${this.opening(plan, 'value', 'given', ANYWHERE)}\nreturn value;`,
      );
      return `${value} = ${open}(${value}, run, ${pathAt(spot)});`;
    };
    const inside = insideOf(outline);
    if (!(inside instanceof Fork))
      return `if (${code.isPlainObject(value)}) ${enter(inside.nearest)}`;
    const isTagged = (tag: string): string =>
      `${code.isPlainObject(value)} && ${code.own(value, inside.key)} === ${code.literal(tag)}`;
    return [...inside.branches]
      .map(([tag, branch]) => `if (${isTagged(tag)}) ${enter(branch)}`)
      .join(' else ');
  }
}
