import { outlinesAt } from '../plan/declaration.js';
import type { Outline } from '../plan/outline.js';
import { type Plan, planOf } from '../plan/plan.js';
import { innermost } from '../plan/site.js';
import { hasBuiltIn } from '../rules/built-in.js';
import type { Focus, RunOptions } from '../run/options.js';
import type { CheckResult } from '../run/result.js';
import type { Run } from '../run/run.js';
import { isContainer } from '../values/containers.js';
import type { Pattern } from '../values/path.js';
import type { Exchange } from './exchange.js';
import { preferredLocale } from './negotiation.js';
import type { PlainRequest } from './plain-request.js';
import { type Precedent, RequestData } from './request-data.js';
import type { Setup } from './setup.js';

/**
 * One validator's look at one request: the options of its check, and afterwards its record, which a
 * further validator of the route builds on. Its fields are `declare`d, as a `Run`'s are.
 */
export class Inspection implements RunOptions {
  declare readonly setup: Setup;
  declare readonly exchange: Exchange;
  declare readonly context: object;
  declare readonly previous: Inspection | undefined;
  declare next: Inspection | undefined;
  /** The top-level fields of a method's other validators. */
  declare knownKeys: ReadonlySet<string> | undefined;
  /** Its fields are a method's parameters with a source of their own, apart from the others. */
  declare mayDiffer: boolean;
  declare dryRun: Focus | undefined;
  declare plain: PlainRequest | undefined;
  declare run: Run | undefined;
  /** What the check was given; for a scene with a method, what the scene was given. */
  declare input: unknown;
  /** Set once it has passed. */
  declare output: unknown;
  /** Its `run` is a later one, on data that another validator has changed. */
  declare isRevised: boolean;
  declare private request: RequestData | undefined;
  declare private chosenPlan: Plan | undefined;
  declare private chosenLocale: { readonly value: string | undefined } | undefined;

  constructor(setup: Setup, exchange: Exchange, previous: Inspection | undefined) {
    this.setup = setup;
    this.exchange = exchange;
    this.context = exchange.context;
    this.previous = previous;
    this.next = undefined;
    this.knownKeys = undefined;
    this.mayDiffer = false;
    this.dryRun = undefined;
    this.plain = undefined;
    this.request = undefined;
    this.run = undefined;
    this.input = undefined;
    this.output = undefined;
    this.isRevised = false;
    this.chosenPlan = undefined;
    this.chosenLocale = undefined;
  }

  readRequest(precedent?: Precedent): RequestData {
    const { sources, options, site } = this.setup;
    this.request ??= new RequestData(
      this.plain ?? this.exchange,
      sources,
      options.trim === true,
      site.nearest,
      precedent,
    );
    return this.request;
  }

  get mayBeRevised(): boolean {
    return true;
  }

  get text(): RequestData | undefined {
    return this.plain?.hasText ? this.readRequest() : this.request;
  }

  /** Keeps a result that has passed, and adds it to unrelated ones. */
  noting(result: CheckResult<unknown>, sofar: unknown): CheckResult<unknown> {
    if (!result.success) return result;
    this.output = result.data;
    if (sofar === undefined) return result;
    // A spread that comes first would make a clone, to which V8 is slow to add keys.
    return {
      success: true,
      data: { __proto__: Object.prototype, ...sofar, ...(result.data as object) },
    };
  }

  /** Worked out at the first error, so that a request which passes pays nothing for it. */
  get locale(): string | undefined {
    if (!this.chosenLocale) {
      const given = this.setup.options.locale;
      const chosen = typeof given === 'function' ? given(this.context) : given;
      // The function may hand on whatever a client put in the query.
      const value =
        typeof chosen === 'string' && chosen ? chosen.slice(0, 35) : preferredLocale(this.exchange);
      this.chosenLocale = { value };
    }
    return this.chosenLocale.value;
  }

  get params(): object | undefined {
    const params = this.setup.sources.all.includes('path') ? this.exchange.read('path') : undefined;
    return isContainer(params) ? params : undefined;
  }

  get plan(): Plan {
    return this.run?.plan ?? this.chosenPlan ?? planOf(this.setup.site.nearest);
  }

  /** The data that its rules judged. */
  get checked(): unknown {
    return this.run?.data ?? this.input;
  }

  /** The outline that has its top-level fields. */
  get top(): Outline {
    return innermost(this.plan.outline, this.checked);
  }

  /** The route's validators so far, but for this one. */
  others(): Inspection[] {
    let last: Inspection = this;
    while (last.next) last = last.next;
    const all: Inspection[] = [];
    for (let one: Inspection | undefined = last; one; one = one.previous)
      if (one !== this) all.unshift(one);
    return all;
  }

  checks(key: string): boolean {
    return !Array.isArray(this.checked) && this.top.child(key)?.isKept === true;
  }

  chose(plan: Plan): void {
    this.chosenPlan = plan;
  }

  started(run: object): void {
    this.run = run as Run;
  }

  isKnown(key: string): boolean {
    if (this.knownKeys?.has(key) || Object.hasOwn(this.params ?? {}, key)) return true;
    const source = this.request?.layerOf(key)?.source;
    return (
      source === 'header' || source === 'cookie' || this.others().some((other) => other.checks(key))
    );
  }

  hasElsewhere(field: Pattern, rule: string): boolean {
    if (!this.previous && !this.next) return false;
    return this.others().some(({ top }) =>
      outlinesAt(top, field).some(({ calls }) => hasBuiltIn(calls, rule)),
    );
  }
}
