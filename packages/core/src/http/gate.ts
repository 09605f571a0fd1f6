import { Validate } from '../api/complete.js';
import { mistake } from '../errors/runtime-exception.js';
import type { Rules } from '../language/fields.js';
import { isValidator, viewOf } from '../language/nesting.js';
import { type ValidateOptions, verifyOptions } from '../language/route-options.js';
import type { Owner, View } from '../language/validator.js';
import { blueprintOf } from '../plan/blueprint.js';
import { innermost } from '../plan/site.js';
import type { FieldNode } from '../plan/tree/field-node.js';
import { check } from '../run/check.js';
import type { Focus } from '../run/options.js';
import { dryCheck } from '../run/partial/partial-checks.js';
import type { CheckResult, Outcome } from '../run/result.js';
import { drive, type Steps } from '../run/waiting.js';
import { type Container, getOwn, isPlainObject, setOwn } from '../values/containers.js';
import type { Exchange } from './exchange.js';
import { unparsedType } from './request/sources.js';
import { TextField } from './request/text-field.js';
import { Setup } from './setup.js';
import { standsApart, traitsOf } from './stack/all-judge.js';
import { Inspection } from './stack/entry.js';
import { Inherited } from './stack/one-value.js';
import { refusalOf } from './stack/refusal.js';
import { Sharing } from './stack/sharing.js';
import { addToStack, stackOf, withOutput } from './stack/stack.js';

/** What the latest validator of a request has let through by itself. */
export const latestOutput = (exchange: Exchange): unknown => stackOf(exchange).at(-1)?.output;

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

/** Only a validator with transforms or schemas has anything to ask about the others. */
function share(inspection: Inspection): void {
  if (!traitsOf(inspection).isPure) inspection.stacked = new Sharing(inspection);
}

/** A result that passes is added to those so far. */
function conclude(
  inspection: Inspection,
  result: CheckResult<unknown>,
  sofar: unknown,
  isApart: boolean,
): Outcome {
  if (!result.success) return result;
  inspection.output = result.data;
  if (isApart && sofar === undefined) return result;
  if (isApart && isPlainObject(sofar) && isPlainObject(result.data))
    return { success: true, data: withOutput(inspection, sofar) };
  const noting = (all: CheckResult<unknown>): CheckResult<unknown> => {
    if (!all.success) inspection.output = undefined;
    return all;
  };
  const all = drive(addToStack(inspection, sofar), true);
  return all instanceof Promise ? all.then(noting) : noting(all);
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
    return this.setup.plan.root;
  }

  /** Checks the request. A result that passes holds what earlier validators let through too. */
  inspect(exchange: Exchange, sofar: unknown, company?: Company, dryRun?: Focus): Outcome {
    const { setup } = this;
    const stack = stackOf(exchange);
    const inspection = new Inspection(setup, exchange, stack);
    stack.push(inspection);
    inspection.knownKeys = company?.fields;
    inspection.mayDiffer = company?.mayDiffer === true;
    inspection.dryRun = dryRun;
    const isApart = stack.length === 1 || standsApart(inspection);
    const inherited = isApart ? undefined : new Inherited(inspection);
    // Earlier values are put into the data by the rules, which must be known before any is read.
    const isPlain = !dryRun && (!inherited || (setup.site.fixed && !this.root.isNested));
    inspection.plain = isPlain ? setup.plain?.read(exchange) : undefined;
    const result = inspection.plain
      ? this.#checkPlain(inspection, inspection.plain.data, inherited)
      : drive(this.#check(inspection, inherited), true);
    return result instanceof Promise
      ? result.then((settled) => conclude(inspection, settled, sofar, isApart))
      : conclude(inspection, result, sofar, isApart);
  }

  #checkPlain(inspection: Inspection, sent: Container, inherited: Inherited | undefined): Outcome {
    const { site, checker, view } = inspection.setup;
    inspection.input = sent;
    if (inherited) {
      const top = TextField.of(site.nearest);
      for (const key of inherited.keys()) {
        const value = inherited.valueOf(key, top.child(key));
        if (value) setOwn(sent, key, value[0]);
      }
      share(inspection);
    }
    return checker.check(view.owner, sent, inspection, true);
  }

  *#check(inspection: Inspection, inherited: Inherited | undefined): Steps<CheckResult<unknown>> {
    const { owner, scene } = this.view;
    const { site } = inspection.setup;
    const request = inspection.readRequest(inherited);
    yield request.loadFiles();
    const data = site.fixed ? request.read(site.nearest) : request.lazily(() => site.nearest);
    inspection.input = data;
    if (inherited) share(inspection);
    const judge = inspection.dryRun ? dryCheck : check;
    return (
      refuseUnparsed(inspection, data) ??
      ((yield judge(owner, scene, data, inspection, true)) as CheckResult<unknown>)
    );
  }

  /** Checks data that another gate has already read from the request. */
  recheck(data: unknown, exchange: Exchange, dryRun?: Focus): Outcome {
    const { owner, scene } = this.view;
    const inspection = new Inspection(this.setup, exchange, []);
    inspection.dryRun = dryRun;
    return (dryRun ? dryCheck : check)(owner, scene, data as Container, inspection, true);
  }
}
