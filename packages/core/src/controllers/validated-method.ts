import { ErrorBag } from '../errors/error-bag.js';
import { mistake, within } from '../errors/runtime-exception.js';
import type { Exchange } from '../http/exchange.js';
import { abandon, gatesOf, turnAway } from '../http/guard.js';
import type { CheckResult } from '../run/result.js';
import { parsePath, valueAt } from '../values/path.js';
import type { ControllerAdapter } from './adapter.js';
import { type MethodPlan, planMethod, type Stage } from './method-plan.js';
import type { MethodSpec } from './method-spec.js';

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** A stage's result, and all that it and the stages before it have let through. */
type StageResult = CheckResult<unknown>;

async function runStages(
  { stages, fields }: MethodPlan,
  exchange: Exchange,
): Promise<StageResult[]> {
  const results: StageResult[] = [];
  let sofar = exchange.validated;
  for (const { gate, after, mayDiffer } of stages) {
    const earlier = after === undefined ? undefined : results[after];
    if (earlier) {
      results.push(
        earlier.success ? await gate.recheck(earlier.data, exchange) : { success: true, data: {} },
      );
      continue;
    }
    const result = await gate.inspect(exchange, sofar, { fields, mayDiffer });
    if (result.success) sofar = result.data;
    results.push(result);
  }
  return results;
}

/** Whether a stage's fields are the ones that the whole method agrees on. */
const isShared = (stage: Stage | undefined): boolean =>
  stage?.after === undefined && !stage?.mayDiffer;

/** A method together with the wrapper that validates before it runs. */
export class ValidatedMethod {
  static readonly byWrapper = new WeakMap<object, ValidatedMethod>();
  readonly wrapper: Method;
  /** What the wrapper calls: the method, or another decorator's wrapper around it. */
  inner: Method;
  isInstalled = false;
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
      return adapter.settle(self.#call(this, args, exchange), args);
    };
    ValidatedMethod.byWrapper.set(this.wrapper, this);
    gatesOf.set(this.wrapper, () =>
      this.plan()
        .stages.filter(({ after }) => after === undefined)
        .map(({ gate }) => gate),
    );
  }

  /** Changes what the decorators said, naming the method in any mistake. */
  edit(change: (spec: MethodSpec) => void): void {
    within(this.name, () => change(this.spec));
    this.#plan = undefined;
  }

  plan(): MethodPlan {
    this.#plan ??= within(this.name, () => planMethod(this.spec, this.adapter.argumentCount));
    return this.#plan;
  }

  async #call(controller: unknown, given: unknown[], exchange: Exchange): Promise<unknown> {
    const { stages, args } = this.plan();
    const results = await runStages(this.plan(), exchange).catch((error) =>
      abandon(error, exchange),
    );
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
            (isShared(stages[arg.stage]) ? whole : results[arg.stage])?.data,
            parsePath(arg.field),
          ),
    );
    return this.inner.apply(controller, values ?? given);
  }
}
