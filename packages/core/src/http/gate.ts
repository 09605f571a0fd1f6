import { Validate } from '../api/complete.js';
import { mistake } from '../errors/runtime-exception.js';
import type { Rules } from '../language/fields.js';
import { isValidator, viewOf } from '../language/nesting.js';
import { type ValidateOptions, verifyOptions } from '../language/route-options.js';
import type { AnyValidator, View } from '../language/validator.js';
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
import { onPathsAsSent } from './focus.js';
import { unparsedType } from './request/sources.js';
import { TextField } from './request/text-field.js';
import { Setup } from './setup.js';
import { standsApart, traitsOf } from './stack/all-judge.js';
import { StackEntry } from './stack/entry.js';
import { Inherited } from './stack/one-value.js';
import { refusalOf, unlessUnreadable } from './stack/refusal.js';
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
function refuseUnparsed(entry: StackEntry, data: unknown): CheckResult<never> | undefined {
  const { sources, site } = entry.setup;
  const type = sources.all.includes('body') && isPlainObject(data) && unparsedType(entry.exchange);
  if (!type) return undefined;
  const { named, each } = innermost(site.nearest, data);
  const isAbsent = (key: string): boolean =>
    sources.of(key).includes('body') && getOwn(data, key) === undefined;
  if (!each && ![...named].some(([key, { isKept }]) => isKept && isAbsent(key))) return undefined;
  return refusalOf(entry, 'unparsed', [], [type.toLowerCase()]);
}

/** Only a validator with transforms or schemas has anything to ask about the others. */
function share(entry: StackEntry): void {
  if (!traitsOf(entry).isPure) entry.stacked = new Sharing(entry);
}

/** A result that passes is added to those so far. */
function conclude(
  entry: StackEntry,
  result: CheckResult<unknown>,
  sofar: unknown,
  isApart: boolean,
): Outcome {
  if (!result.success) return result;
  entry.output = result.data;
  if (isApart && sofar === undefined) return result;
  if (isApart && isPlainObject(sofar) && isPlainObject(result.data))
    return { success: true, data: withOutput(entry, sofar) };
  const noting = (all: CheckResult<unknown>): CheckResult<unknown> => {
    if (!all.success) entry.output = undefined;
    return all;
  };
  const all = drive(unlessUnreadable(entry, addToStack(entry, sofar)), true);
  return all instanceof Promise ? all.then(noting) : noting(all);
}

/** How a gate stands to the other validators of its method. */
export interface MethodPeers {
  /** The top-level fields of them all, none of which is an unknown key to another. */
  readonly fields: ReadonlySet<string>;
  /** It has a source of its own for a parameter of its own, which need not equal a field of that name. */
  readonly hasOwnSource: boolean;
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
    const { validator, scene: viewed } = viewFor(target);
    this.view = { validator, scene: scene ?? viewed };
    this.#setup = new Setup(this.view, blueprintOf(validator), own);
  }

  get validator(): AnyValidator {
    return this.view.validator;
  }

  get setup(): Setup {
    const blueprint = blueprintOf(this.view.validator);
    if (blueprint !== this.#setup.blueprint)
      this.#setup = new Setup(this.view, blueprint, this.own);
    return this.#setup;
  }

  /** The scene's fields, or all of them where the scene depends on the data. */
  get root(): FieldNode {
    return this.setup.plan.root;
  }

  /** Checks the request. A result that passes holds what earlier validators let through too. */
  inspect(exchange: Exchange, sofar: unknown, peers?: MethodPeers, dryRun?: Focus): Outcome {
    const { setup } = this;
    const stack = stackOf(exchange);
    const entry = new StackEntry(setup, exchange, stack);
    stack.push(entry);
    entry.knownKeys = peers?.fields;
    entry.hasOwnSource = peers?.hasOwnSource === true;
    entry.dryRun = dryRun && onPathsAsSent(dryRun, entry);
    const isApart = stack.length === 1 || standsApart(entry);
    const inherited = isApart ? undefined : new Inherited(entry);
    // Earlier values are put into the data by the rules, which must be known before any is read.
    const isPlain = !dryRun && (!inherited || (setup.site.fixed && !this.root.isNested));
    entry.plain = isPlain ? setup.plain?.read(exchange) : undefined;
    const result = entry.plain
      ? this.#checkPlain(entry, entry.plain.data, inherited)
      : drive(unlessUnreadable(entry, this.#check(entry, inherited)), true);
    return result instanceof Promise
      ? result.then((settled) => conclude(entry, settled, sofar, isApart))
      : conclude(entry, result, sofar, isApart);
  }

  #checkPlain(entry: StackEntry, sent: Container, inherited: Inherited | undefined): Outcome {
    const { site, checker, view } = entry.setup;
    entry.input = sent;
    if (inherited) {
      const top = TextField.of(site.nearest);
      for (const key of inherited.keys()) {
        const value = inherited.valueOf(key, top.child(key));
        if (value) setOwn(sent, key, value[0]);
      }
      share(entry);
    }
    return checker.check(view.validator, sent, entry, true);
  }

  *#check(entry: StackEntry, inherited: Inherited | undefined): Steps<CheckResult<unknown>> {
    const { validator, scene } = this.view;
    const { site } = entry.setup;
    const request = entry.readRequest(inherited);
    yield request.loadFiles();
    const data = site.fixed ? request.read(site.nearest) : request.lazily(() => site.nearest);
    entry.input = data;
    if (inherited) share(entry);
    const judge = entry.dryRun ? dryCheck : check;
    return (
      refuseUnparsed(entry, data) ??
      ((yield judge(validator, scene, data, entry, true)) as CheckResult<unknown>)
    );
  }

  /** Checks data that another gate has already read from the request. */
  recheck(data: unknown, exchange: Exchange, dryRun?: Focus): Outcome {
    const { validator, scene } = this.view;
    const entry = new StackEntry(this.setup, exchange, []);
    entry.dryRun = dryRun;
    return (dryRun ? dryCheck : check)(validator, scene, data as Container, entry, true);
  }
}
