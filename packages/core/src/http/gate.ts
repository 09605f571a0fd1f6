import { Validate } from '../api/complete.js';
import { mistake } from '../errors/runtime-exception.js';
import type { Rules } from '../language/fields.js';
import { isValidator, viewOf } from '../language/nesting.js';
import type { Owner, View } from '../language/owner.js';
import { type ValidateOptions, verifyOptions } from '../language/route-options.js';
import { blueprintOf } from '../plan/blueprint.js';
import type { FieldNode } from '../plan/field-node.js';
import { planOf } from '../plan/plan.js';
import { innermost } from '../plan/site.js';
import { check } from '../run/check.js';
import type { Focus } from '../run/options.js';
import { dryCheck } from '../run/partial-checks.js';
import type { CheckResult, Outcome } from '../run/result.js';
import { drive, type Steps } from '../run/waiting.js';
import { type Container, getOwn, isPlainObject } from '../values/containers.js';
import { noteGaps } from './dropped-rows.js';
import type { Exchange } from './exchange.js';
import { isIndependent } from './independence.js';
import { Inspection } from './inspection.js';
import { merge } from './merging.js';
import { precedentOf } from './precedent.js';
import { refusalOf } from './refusal.js';
import { Setup } from './setup.js';
import { unparsedType } from './sources.js';
import { reconcile } from './stacking.js';

/** The latest validator's look at a request. */
const LATEST = Symbol('scenegate');

/**
 * Where a request's looks are kept. Express gives each request a shape of its own, so that a new key
 * on it costs microseconds. The state of its stream belongs to it as surely, and has a shared shape.
 */
const keeperOf = ({ context }: Exchange): { [LATEST]?: Inspection } =>
  Reflect.get(context, '_readableState') ?? context;

/** What the latest validator of a request has let through by itself. */
export const latestOutput = (exchange: Exchange): unknown => keeperOf(exchange)[LATEST]?.output;

function viewFor(target: unknown): View {
  if (isValidator(target)) return viewOf(target);
  if (isPlainObject(target)) return viewOf(Validate.make(target as Rules));
  return mistake('Give a class that extends Validate, an instance of one, or an object of rules.');
}

/** An absent field may be in a body that nobody has read, so its absence proves nothing. */
function refuseUnparsed(inspection: Inspection, data: unknown): CheckResult<never> | undefined {
  const { sources, site } = inspection.setup;
  const type =
    sources.all.includes('body') && isPlainObject(data) && unparsedType(inspection.exchange);
  if (!type) return undefined;
  const { named, each } = innermost(site.nearest, data);
  const isAbsent = (key: string): boolean =>
    sources.of(key).includes('body') && getOwn(data, key) === undefined;
  if (!each && ![...named].some(([key, { isKept }]) => isKept && isAbsent(key))) return undefined;
  return refusalOf(inspection, 'unparsed', [], [type.toLowerCase()]);
}

/** How a gate stands to the other validators of its method. */
export interface Company {
  /** The top-level fields of them all, none of which is an unknown key to another. */
  readonly fields: ReadonlySet<string>;
  /** It has a source of its own for a parameter of its own, which need not equal a field of that name. */
  readonly mayDiffer: boolean;
}

/** One validator and scene in front of a route. Making one finds the programmer's mistakes. */
export class Gate {
  readonly view: View;
  #setup: Setup;

  constructor(
    target: unknown,
    scene: string | undefined,
    private readonly own: ValidateOptions,
  ) {
    verifyOptions(own);
    const { owner, scene: viewed } = viewFor(target);
    this.view = { owner, scene: scene ?? viewed };
    this.#setup = new Setup(this.view, blueprintOf(owner), own);
  }

  get owner(): Owner {
    return this.view.owner;
  }

  get setup(): Setup {
    const blueprint = blueprintOf(this.view.owner);
    if (blueprint !== this.#setup.blueprint)
      this.#setup = new Setup(this.view, blueprint, this.own);
    return this.#setup;
  }

  /** The scene's fields, or all of them where the scene depends on the data. */
  get root(): FieldNode {
    return planOf(this.setup.site.nearest).root;
  }

  /** Checks the request. A result that passes holds what earlier validators let through too. */
  inspect(exchange: Exchange, sofar: unknown, company?: Company, dryRun?: Focus): Outcome {
    const { setup } = this;
    const keeper = keeperOf(exchange);
    const previous = keeper[LATEST];
    const inspection = new Inspection(setup, exchange, previous);
    if (previous) previous.next = inspection;
    keeper[LATEST] = inspection;
    inspection.knownKeys = company?.fields;
    inspection.mayDiffer = company?.mayDiffer === true;
    inspection.dryRun = dryRun;
    const plain = !dryRun && isIndependent(inspection, sofar) && setup.plain?.read(exchange);
    if (!plain) return drive(this.#steps(inspection, sofar), true);
    inspection.plain = plain;
    inspection.input = plain.data;
    const result = setup.checker.check(setup.view.owner, plain.data, inspection, true);
    return result instanceof Promise
      ? result.then((settled) => inspection.noting(settled, sofar))
      : inspection.noting(result, sofar);
  }

  *#steps(inspection: Inspection, sofar: unknown): Steps<CheckResult<unknown>> {
    const { owner, scene } = this.view;
    const { site } = inspection.setup;
    const earlier = inspection.others();
    // The first validator could not know that another would follow.
    if (earlier.length === 1) yield* noteGaps(earlier[0] as Inspection);
    const request = inspection.readRequest(earlier.length > 0 ? precedentOf(earlier) : undefined);
    yield request.loadFiles();
    const data = site.fixed ? request.read(site.nearest) : request.lazily(() => site.nearest);
    inspection.input = data;
    const judge = inspection.dryRun ? dryCheck : check;
    const result =
      refuseUnparsed(inspection, data) ??
      ((yield judge(owner, scene, data, inspection, true)) as CheckResult<unknown>);
    if (!result.success) return result;
    inspection.output = result.data;
    if (earlier.length > 0) yield* noteGaps(inspection);
    const others = yield* reconcile(inspection, sofar);
    if (!others.success) {
      inspection.output = undefined;
      return others;
    }
    const all = others.data === undefined ? inspection.output : merge(others.data, inspection);
    return { success: true, data: all };
  }

  /** Checks data that another gate has already read from the request. */
  recheck(data: unknown, exchange: Exchange, dryRun?: Focus): Outcome {
    const { owner, scene } = this.view;
    const inspection = new Inspection(this.setup, exchange, undefined);
    inspection.dryRun = dryRun;
    return (dryRun ? dryCheck : check)(owner, scene, data as Container, inspection, true);
  }
}
