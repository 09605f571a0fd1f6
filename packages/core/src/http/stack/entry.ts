import { declaresType } from '../../language/rules/traits.js';
import type { Plan } from '../../plan/plan.js';
import { innermost } from '../../plan/site.js';
import { outlinesAt } from '../../plan/tree/declaration.js';
import type { Outline } from '../../plan/tree/outline.js';
import type { Focus, Revision, RunOptions, Stacked } from '../../run/options.js';
import type { Run } from '../../run/run.js';
import type { Origin } from '../../run/state/schema-walk.js';
import { type Container, isContainer, isIndex } from '../../values/containers.js';
import type { Path, Pattern } from '../../values/path.js';
import type { Exchange } from '../exchange.js';
import { preferredLocale } from '../reply/negotiation.js';
import type { PlainRequest } from '../request/plain-request.js';
import { type Inheritance, RequestData, type SentValue } from '../request/request-data.js';
import type { Setup } from '../setup.js';
import { revision } from './revision.js';

/**
 * One validator's look at one request: the options of its check, and afterwards its record, which a
 * further validator of the route builds on. Its fields are `declare`d, as a `Run`'s are.
 */
export class StackEntry implements RunOptions {
  declare readonly setup: Setup;
  declare readonly exchange: Exchange;
  declare readonly context: object;
  /** The validators of the request so far, this one too. */
  declare readonly stack: readonly StackEntry[];
  /** The top-level fields of a method's other validators. */
  declare knownKeys: ReadonlySet<string> | undefined;
  /** Its fields are a method's parameters with a source of their own, apart from the others. */
  declare hasOwnSource: boolean;
  declare dryRun: Focus | undefined;
  declare plain: PlainRequest | undefined;
  declare run: Run | undefined;
  /** What the check was given. */
  declare input: unknown;
  /** Set once it has passed. */
  declare output: unknown;
  /** Set once it shares a field with another validator. */
  declare stacked: Stacked | undefined;
  /** Where its own defaults have given a value, if it shares a field. */
  declare defaulted: Path[] | undefined;
  /** The fields whose values another validator has found in another source. */
  declare borrowed: Set<string> | undefined;
  declare private revised: Container | undefined;
  declare private request: RequestData | undefined;
  declare private chosenPlan: Plan | undefined;
  declare private chosenLocale: { readonly value: string | undefined } | undefined;

  constructor(setup: Setup, exchange: Exchange, stack: readonly StackEntry[]) {
    this.setup = setup;
    this.exchange = exchange;
    this.context = exchange.context;
    this.stack = stack;
    this.knownKeys = undefined;
    this.hasOwnSource = false;
    this.dryRun = undefined;
    this.plain = undefined;
    this.revised = undefined;
    this.request = undefined;
    this.run = undefined;
    this.input = undefined;
    this.output = undefined;
    this.stacked = undefined;
    this.defaulted = undefined;
    this.borrowed = undefined;
    this.chosenPlan = undefined;
    this.chosenLocale = undefined;
  }

  readRequest(inheritance?: Inheritance): RequestData {
    const { sources, options, site } = this.setup;
    this.request ??= new RequestData(
      this.plain ?? this.exchange,
      sources,
      options.trim === true,
      site.nearest,
      inheritance,
    );
    return this.request;
  }

  sent(key: string): SentValue | undefined {
    return this.plain ? this.setup.plain?.sent(this.plain, key) : this.request?.sent(key);
  }

  /** The validators so far to which the three laws apply: all but the parameters with a source of their own. */
  get underLaws(): StackEntry[] {
    return this.stack.filter((one) => !one.hasOwnSource);
  }

  get revision(): Revision {
    return revision;
  }

  get text(): RequestData | undefined {
    return this.plain?.hasText ? this.readRequest() : this.request;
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
    return this.run?.plan ?? this.chosenPlan ?? this.setup.plan;
  }

  /** The data that its rules judged. */
  get checked(): unknown {
    return this.run?.data ?? this.revised ?? this.input;
  }

  /** It is about to be checked afresh, with this data. */
  revise(data: Container): void {
    this.run = undefined;
    this.revised = data;
  }

  /** The outline that has its top-level fields. */
  get top(): Outline {
    const { outline, root } = this.plan;
    return root.isNested ? innermost(outline, this.checked) : outline;
  }

  /** The outline of a top-level field, if its scene has that. */
  field(key: string): Outline | undefined {
    const outline = Array.isArray(this.checked) ? undefined : this.top.child(key);
    return outline?.isKept ? outline : undefined;
  }

  chose(plan: Plan, data: Container): void {
    this.chosenPlan = plan;
    this.input = data;
  }

  started(run: object): void {
    this.run = run as Run;
  }

  pathAsSent(path: Path): Path {
    if (!path.some(isIndex)) return path;
    // It may be judging a field that only another validator's sources have.
    for (const one of [this, ...this.stack]) {
      const source = one.text?.sourceOf(String(path[0]));
      if (source) return source.pathAsSent(path, one.checked, this.exchange);
    }
    return path;
  }

  originsAt(path: Path): (Origin | undefined)[] {
    return this.stack.map(({ run }) => run?.originAt(path));
  }

  isKnown(key: string): boolean {
    if (this.knownKeys?.has(key) || Object.hasOwn(this.params ?? {}, key)) return true;
    const source = this.request?.sourceOf(key)?.source;
    return (
      source === 'header' ||
      source === 'cookie' ||
      this.stack.some((other) => other !== this && other.field(key))
    );
  }

  isBooleanElsewhere(field: Pattern): boolean {
    return this.stack.some(
      (other) =>
        other !== this &&
        outlinesAt(other.top, field).some(({ calls }) => declaresType(calls, 'boolean')),
    );
  }
}
