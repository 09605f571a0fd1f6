import { mistake } from '../errors/runtime-exception.js';
import type { SceneDraft } from '../language/scene-builder.js';
import type { Blueprint } from '../plan/blueprint.js';
import { type Plan, planOf } from '../plan/plan.js';
import { chainOf, draftsOf, fieldsDraft } from '../plan/scene-chain.js';
import { engineStep } from '../plan/step.js';
import { applyCasts } from '../processing/casts.js';
import type { Hook } from '../processing/hooks.js';
import { applyProcessors } from '../processing/processors.js';
import { Budget } from '../values/budget.js';
import { callMethod } from '../values/callables.js';
import { type Container, shallowCopy } from '../values/containers.js';
import { parsePath } from '../values/path.js';
import { absorbStop, type CheckResult, type Outcome, resultOf, walkOnce } from './result.js';
import type { Run } from './run.js';
import { drive, refuseToWait, type Steps } from './waiting.js';

/** A check that is more than one walk: scene methods, processors, hooks, slow rules and casts. */
export class Pipeline {
  /** The processors and hooks that have run, which a scene picked later must not repeat. */
  #done: Set<unknown> | undefined;
  #original: Container;

  constructor(
    private readonly blueprint: Blueprint,
    private readonly scene: string | undefined,
    private readonly run: Run,
  ) {
    this.#original = run.data;
  }

  /** For a scene that depends on the data. */
  start(): Outcome {
    const { blueprint, run } = this;
    const { links, selector } = chainOf(blueprint, this.scene);
    const drafts = draftsOf(links, run.owner, run);
    if (!(drafts instanceof Promise)) return this.#proceed(drafts, selector);
    if (!run.mayWait) refuseToWait(`The scene "${this.scene}"`, drafts);
    return drafts.then((settled) => this.#proceed(settled, selector));
  }

  #proceed(drafts: SceneDraft[], selector: string | undefined): Outcome {
    const { blueprint, run } = this;
    const plan = planOf(blueprint, drafts, !selector);
    if (!selector && run.options?.reread)
      this.#original = run.data = run.options.reread(plan.walk.root);
    if (!selector && plan.isDirect) return resultOf(run, walkOnce(plan, blueprint, run));
    return this.perform(plan, drafts, selector);
  }

  perform(plan: Plan, drafts: SceneDraft[] = [], selector?: string): Outcome {
    return drive(this.#steps(plan, drafts, selector), this.run.mayWait);
  }

  *#steps(
    first: Plan,
    drafts: SceneDraft[],
    firstSelector: string | undefined,
  ): Steps<CheckResult<unknown>> {
    const { blueprint, run } = this;
    let [plan, selector] = [first, firstSelector];
    let output: unknown;
    try {
      output = yield* this.#validate(plan);
      while (selector && !run.issues) {
        selector = yield* this.#select(selector, output, drafts);
        plan = planOf(blueprint, drafts, !selector);
        output = yield* this.#validate(plan);
      }
      if (!run.issues) output = yield* this.#finish(plan, output as Container);
    } catch (thrown) {
      absorbStop(thrown, blueprint, run);
    }
    return resultOf(run, output);
  }

  /** Adds the drafts that a selector method picks, and gives the next selector, if any. */
  *#select(selector: string, checked: unknown, drafts: SceneDraft[]): Steps<string | undefined> {
    const { blueprint, run } = this;
    const choice = yield callMethod(run.owner, selector, [checked]);
    if (Array.isArray(choice)) {
      drafts.push(fieldsDraft(this.scene, choice));
      return undefined;
    }
    if (typeof choice !== 'string')
      mistake(`${selector}() must return a scene's name or a list of fields.`);
    const chain = chainOf(blueprint, choice);
    const names = drafts.map(({ name }) => name);
    if (chain.links.some(({ draft }) => names.includes(draft.name))) {
      mistake(`Scenes form a cycle: ${[...names, choice].join(' > ')}.`);
    }
    yield draftsOf(chain.links, run.owner, run, drafts);
    return chain.selector;
  }

  *#validate(plan: Plan): Steps<unknown> {
    const { blueprint, run } = this;
    const { asyncRule } = plan.compiler;
    if (asyncRule && !run.mayWait) refuseToWait(`The rule "${asyncRule}"`);
    const preprocessors = plan.preprocessors.filter((processor) => this.#isNew(processor));
    if (preprocessors.length > 0)
      run.data = yield* applyProcessors(preprocessors, run.data, this.#original, run);

    const hooks = plan.hooks.before.filter(({ use }) => this.#isNew(use));
    // A hook may set a field, which must not change the caller's object.
    if (hooks.length > 0)
      run.data = new Budget(run.limits).copy(shallowCopy(run.data), 0) as Container;
    if (!(yield* this.#passes(hooks, run.data))) return undefined;

    for (;;) {
      run.restart();
      const output = walkOnce(plan, blueprint, run);
      if (!run.pending) return output;
      yield Promise.all(run.pending);
    }
  }

  *#finish(plan: Plan, validated: Container): Steps<unknown> {
    if (!(yield* this.#passes(plan.hooks.after, validated))) return undefined;
    const processed = yield* applyProcessors(
      plan.postprocessors,
      validated,
      this.#original,
      this.run,
    );
    return yield* applyCasts(plan.casts, processed, this.run);
  }

  *#passes(hooks: readonly Hook[], data: Container): Steps<boolean> {
    const { blueprint, run } = this;
    for (const hook of hooks) {
      const rejection = yield* hook.run(data, this.scene, run);
      if (!rejection) continue;
      // A message key such as `user.required` says which field the error is about.
      const key = rejection.returned ?? '';
      const field = key.slice(0, Math.max(0, key.lastIndexOf('.')));
      const isAboutField =
        blueprint.written.has(field) && blueprint.vocabulary().byKey(key) !== undefined;
      const place = { pattern: isAboutField ? parsePath(field) : [], rank: 0 };
      run.report(engineStep(blueprint, 'event', place), rejection, place.pattern, undefined);
      return false;
    }
    return true;
  }

  #isNew(step: unknown): boolean {
    this.#done ??= new Set();
    return this.#done.size < this.#done.add(step).size;
  }
}
