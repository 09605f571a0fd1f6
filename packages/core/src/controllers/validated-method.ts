import { ErrorBag } from '../errors/error-bag.js';
import { mistake, within } from '../errors/runtime-exception.js';
import type { Exchange } from '../http/exchange.js';
import { onFinished } from '../http/focus.js';
import { latestOutput } from '../http/gate.js';
import { abandon, gatesOf, turnAway } from '../http/middleware.js';
import { answerDryRun, dryRunOf } from '../http/reply/precognition.js';
import type { Focus } from '../run/options.js';
import type { CheckResult } from '../run/result.js';
import type { Callable } from '../values/callables.js';
import { parsePath, valueAt } from '../values/path.js';
import type { ControllerAdapter } from './adapter.js';
import { type MethodPlan, planMethod, type Stage } from './method-plan.js';
import type { MethodSpec } from './method-spec.js';
import { passThrough } from './middleware.js';
import { doubtsAbout } from './parameters/renaming.js';

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** A stage's result, and all that it and the stages before it have let through. */
type StageResult = CheckResult<unknown> & {
  /** Its own output alone, if its parameters name their source. */
  readonly own?: unknown;
};

async function runStages(
  { stages, fields }: MethodPlan,
  exchange: Exchange,
  dryRun: Focus | undefined,
): Promise<StageResult[]> {
  const results: StageResult[] = [];
  let sofar = exchange.validated;
  for (const { gate, after, hasOwnSource } of stages) {
    const earlier = after === undefined ? undefined : results[after];
    if (earlier) {
      const focus =
        dryRun && onFinished(dryRun, (stages[after as number] as Stage).gate.root.outline);
      results.push(
        earlier.success
          ? await gate.recheck(earlier.data, exchange, focus)
          : { success: true, data: {} },
      );
      continue;
    }
    const result = await gate.inspect(exchange, sofar, { fields, hasOwnSource }, dryRun);
    if (result.success) sofar = result.data;
    results.push(hasOwnSource ? { ...result, own: latestOutput(exchange) } : result);
  }
  return results;
}

/** Whether a stage's fields are the ones that the whole method agrees on. */
const isShared = (stage: Stage | undefined): boolean =>
  stage?.after === undefined && !stage?.hasOwnSource;

const warn = (message: string): void => process.emitWarning(message, 'ScenegateWarning');

/** A method together with the wrapper that validates before it runs. */
export class ValidatedMethod {
  static readonly byWrapper = new WeakMap<object, ValidatedMethod>();
  readonly wrapper: Method;
  /** What the wrapper calls: the method, or another decorator's wrapper around it. */
  inner: Method;
  /** From `@Use`, its class's first. */
  readonly middleware: Callable[] = [];
  isInstalled = false;
  #isVerified = false;
  #plan: MethodPlan | undefined;

  constructor(
    private readonly name: string,
    readonly spec: MethodSpec,
    private readonly adapter: ControllerAdapter,
  ) {
    this.inner = spec.original as Method;
    const self = this;
    this.wrapper = function validated(this: unknown, ...args) {
      const exchange =
        adapter.exchangeOf(args) ??
        mistake(`${name} validates a request, so only the framework can call it.`);
      const call = async () =>
        self.validates ? self.#call(this, args, exchange) : self.inner.apply(this, args);
      return adapter.settle(passThrough(adapter, self.middleware, args, call), args);
    };
    ValidatedMethod.byWrapper.set(this.wrapper, this);
    gatesOf.set(this.wrapper, () =>
      (this.validates ? this.plan().stages : [])
        .filter(({ after }) => after === undefined)
        .map(({ gate }) => gate),
    );
  }

  /** False if it has only `@Use`. */
  get validates(): boolean {
    return this.spec.validations.length + this.spec.params.size > 0;
  }

  install(descriptor: PropertyDescriptor): PropertyDescriptor {
    // Read first: it may be an offer, which this takes up.
    const { value } = descriptor;
    // Already inside another decorator's wrapper, where it still runs.
    if (this.isInstalled && value !== this.inner) return descriptor;
    this.inner = value;
    this.isInstalled = true;
    return { ...descriptor, value: this.wrapper };
  }

  /** For a parameter decorator to return. esbuild and Babel use it; tsc and SWC never read it. */
  offer(descriptor: PropertyDescriptor): PropertyDescriptor {
    let value = this.wrapper;
    const self = this;
    return {
      ...descriptor,
      get value() {
        self.isInstalled = true;
        return value;
      },
      set value(replacement) {
        value = replacement;
      },
    };
  }

  /** Throws its mistakes and warns of its doubts, once all of its decorators have been applied. */
  verify(Class: unknown): void {
    const isFirst = !this.#isVerified;
    this.#isVerified = true;
    if (!this.validates) return;
    const { roles, declared } = this.plan();
    const doubts = this.#within(() => doubtsAbout(this.spec, roles, declared, Class));
    if (isFirst) for (const doubt of doubts) warn(`${this.name}: ${doubt}`);
  }

  /** Where there is no caller left to throw to. */
  warnIfUnverified(Class: unknown): void {
    try {
      if (!this.#isVerified) this.verify(Class);
    } catch (error) {
      warn((error as Error).message);
    }
  }

  /** Changes what the decorators said, naming the method in any mistake. */
  edit(change: (spec: MethodSpec) => void): void {
    this.#within(() => change(this.spec));
    this.#plan = undefined;
  }

  plan(): MethodPlan {
    this.#plan ??= this.#within(() => planMethod(this.spec, this.adapter.argumentCount));
    return this.#plan;
  }

  #within<T>(work: () => T): T {
    try {
      return within(this.name, work);
    } catch (error) {
      // A mistake that is thrown needs no warning later.
      this.#isVerified = true;
      throw error;
    }
  }

  async #call(controller: unknown, given: unknown[], exchange: Exchange): Promise<unknown> {
    const { stages, args } = this.plan();
    const isLive = stages.some(({ gate }) => gate.setup.options.precognition);
    const dryRun = isLive ? dryRunOf(exchange) : undefined;
    const results = await runStages(this.plan(), exchange, dryRun).catch((error) =>
      abandon(error, exchange),
    );
    if (dryRun) return void (await answerDryRun(results, exchange));
    const failed = stages[results.findIndex(({ success }) => !success)];
    if (failed) {
      await turnAway(
        failed.gate,
        new ErrorBag(results.flatMap(({ errors }) => errors?.issues ?? [])),
        exchange,
      );
      return undefined;
    }
    const whole = results.findLast((_, at) => stages[at]?.after === undefined);
    if (whole) exchange.validated = whole.data;
    const values = args?.map((arg) =>
      typeof arg === 'number'
        ? given[arg]
        : valueAt(
            results[arg.stage]?.own ??
              (isShared(stages[arg.stage]) ? whole : results[arg.stage])?.data,
            parsePath(arg.field),
          ),
    );
    return this.inner.apply(controller, values ?? given);
  }
}
