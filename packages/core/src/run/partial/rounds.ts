import { mistake } from '../../errors/runtime-exception.js';
import type { Plan } from '../../plan/plan.js';
import type { Site } from '../../plan/site.js';
import { transformsIn } from '../../plan/transforms/sweep.js';
import type { Transform } from '../../plan/transforms/transforms.js';
import type { Outline } from '../../plan/tree/outline.js';
import { type Container, getOwn, keysOf, withValues } from '../../values/containers.js';
import { CopyOnWrite } from '../../values/copy-on-write.js';
import { matches, type Path, WILDCARD } from '../../values/path.js';
import { isSame } from '../../values/sameness.js';
import type { Run } from '../run.js';

const earlyTransforms = ({ before }: Plan): Transform[] => before.flatMap(transformsIn);

/** Hands a validator's data on from the rules that were known so far to those of a further scene. */
export class Rounds {
  #previous: Plan | undefined;

  /** `input` is the data before any default or preprocessor of this validator. */
  constructor(
    private readonly site: Site,
    private input: Container,
    private readonly run: Run,
    private readonly path: Path,
  ) {}

  next(plan: Plan, data: Container, hasRunHooks: boolean): Container {
    const previous = this.#previous;
    this.#previous = plan;
    // The request was read by the first rules of the outermost validator.
    if (!previous && !this.site.validator) return data;
    const read = this.#readText(plan.outline, data);
    return previous ? this.#startOver(previous, plan, read, hasRunHooks) : read;
  }

  /** A field's text is read by its rules, which it may have got only now. */
  #readText(outline: Outline, data: Container): Container {
    const { run, path, input } = this;
    const text = run.options?.text;
    if (!text || Array.isArray(data)) return data;
    if (this.site.validator) return text.readAgain(data, outline, path) as Container;
    this.input = run.original = text.read(outline);
    const keys = [...new Set([...keysOf(input), ...keysOf(this.input)])].map(String);
    const values = keys.map((key) => {
      const [before, fresh, now] = [input, this.input, data].map((one) => getOwn(one, key));
      if (isSame(before, fresh)) return now;
      if (isSame(before, now)) return fresh;
      const child = outline.child(key);
      return child ? text.readAgain(now, child, [key]) : now;
    });
    return withValues(data, keys, values);
  }

  /** A field whose default or preprocessor the scene replaces starts again from what was sent. */
  #startOver(previous: Plan, plan: Plan, data: Container, hasRunHooks: boolean): Container {
    const [before, now] = [earlyTransforms(previous), earlyTransforms(plan)];
    const lacks = (transforms: readonly Transform[], { id }: Transform): boolean =>
      !transforms.some((other) => other.id === id);
    const lost = before.filter((transform) => lacks(now, transform));
    if (hasRunHooks) {
      if (!lost[0]) return data;
      mistake(
        `${this.site.blueprint.name}: a selected scene replaces the ${lost[0].kind} of "${lost[0].field}", which a hook has seen.`,
      );
    }
    // A scene method's default belongs before the preprocessors that have run on the same field.
    const isLate = (transform: Transform): boolean =>
      transform.kind === 'defaults' &&
      !transform.actions &&
      lacks(before, transform) &&
      before.some(({ pattern }) => matches(pattern, transform.pattern));

    const keys = [...lost, ...now.filter(isLate)].flatMap(({ pattern }) =>
      pattern[0] === WILDCARD ? keysOf(data) : (pattern[0] as string),
    );
    const copy = new CopyOnWrite(data);
    for (const key of keys) {
      this.run.journal.forget([...this.path, key]);
      copy.set([key], getOwn(this.input, key));
    }
    return copy.data;
  }
}
