import { exceptionFor } from '../api/exception-choice.js';
import type { ErrorBag } from '../errors/error-bag.js';
import { oneOf } from '../errors/unknown-name.js';
import { SourceMap, type ValidateOptions } from '../language/route-options.js';
import { innermostOfAll, siteOf } from '../plan/site.js';
import type { Focus } from '../run/options.js';
import type { CheckResult, Outcome } from '../run/result.js';
import { isPlainObject } from '../values/containers.js';
import type { Exchange } from './exchange.js';
import { Gate } from './gate.js';
import { answerDryRun, dryRunOf, isDryRun } from './reply/precognition.js';
import { discardUploads, refuse } from './reply/reply.js';

/** Node's response, or anything else that takes a header before there is an answer. */
interface HeaderSink {
  setHeader(name: string, value: string): unknown;
}

/**
 * Says whether the request may go on. If not, it has been answered, or this throws. With `response`,
 * a Precognition client can read a refusal that an error handler renders.
 */
export type Guard = (exchange: Exchange, response?: HeaderSink) => boolean | Promise<boolean>;

/** The gates behind a middleware or a decorated method, for describing its route. */
export const gatesOf = new WeakMap<object, () => readonly Gate[]>();

/**
 * A later validator of the route may be the one that answers dry runs. The client throws away any
 * answer to one that lacks the header, and a refusal has run no handler, so it always gets it.
 */
function markingDryRun(exchange: Exchange, response: HeaderSink | undefined): Exchange {
  if (!isDryRun(exchange)) return exchange;
  exchange.vary('Precognition');
  response?.setHeader('Precognition', 'true');
  return {
    context: exchange.context,
    headers: exchange.headers,
    validated: exchange.validated,
    read: (source) => exchange.read(source),
    uploads: () => exchange.uploads(),
    vary: (header) => exchange.vary(header),
    send: (reply) =>
      exchange.send({ ...reply, headers: { ...reply.headers, Precognition: 'true' } }),
  };
}

export async function turnAway(
  gate: Gate,
  errors: ErrorBag,
  exchange: Exchange,
  response?: HeaderSink,
): Promise<false> {
  await discardUploads(exchange);
  const { blueprint, options } = gate.setup;
  const exception = exceptionFor(errors, blueprint.fields.exceptions, options.exception);
  refuse(exception, markingDryRun(exchange, response), options);
  return false;
}

/** The handler will not run, so nothing else would remove the files. */
export async function abandon(error: unknown, exchange: Exchange): Promise<never> {
  await discardUploads(exchange);
  throw error;
}

function conclude(
  gate: Gate,
  result: CheckResult<unknown>,
  exchange: Exchange,
  response: HeaderSink | undefined,
): boolean | Promise<boolean> {
  if (!result.success) return turnAway(gate, result.errors, exchange, response);
  exchange.validated = result.data;
  return true;
}

function rehearse(gate: Gate, dryRun: Focus, exchange: Exchange): Promise<false> {
  return Promise.resolve(gate.inspect(exchange, exchange.validated, undefined, dryRun)).then(
    (result) => answerDryRun([result], exchange),
    (error) => abandon(error, exchange),
  );
}

/** A slip in a name would leave the field to be read from anywhere. */
export function verifySourcedFields(gates: readonly Gate[], written: ValidateOptions['in']): void {
  if (!isPlainObject(written)) return;
  const tops = gates.flatMap(({ setup }) =>
    innermostOfAll(siteOf(setup.blueprint, undefined).nearest),
  );
  const declared = tops.flatMap(({ named }) => [...named.keys()]);
  if (gates.some(({ setup }) => !setup.site.fixed) || tops.some(({ each }) => each)) return;
  const sources = new SourceMap(written);
  for (const [field, named] of sources.byField)
    if (!declared.some((key) => sources.of(key) === named)) oneOf('field', field, declared);
}

/**
 * Reads the arguments of an adapter's `validate(...)`, and has the adapter wrap the guard.
 *
 * @example
 * const validate = (...args: unknown[]) =>
 *   createMiddleware(args, (guard) => async (ctx: Context, next: Next) => {
 *     if (await guard(exchangeOf(ctx))) await next();
 *   });
 */
export function createMiddleware<Middleware extends object>(
  args: readonly unknown[],
  wrap: (guard: Guard) => Middleware,
): Middleware {
  const [target, second, third] = args;
  const hasScene = typeof second !== 'object' || second === null || third !== undefined;
  const options = ((hasScene ? third : second) ?? {}) as ValidateOptions;
  const gate = new Gate(
    target,
    (hasScene ? (second ?? undefined) : undefined) as string | undefined,
    options,
  );

  verifySourcedFields([gate], options.in);
  const middleware = wrap((exchange, response) => {
    let result: Outcome;
    try {
      const dryRun = gate.setup.options.precognition && dryRunOf(exchange);
      if (dryRun) return rehearse(gate, dryRun, exchange);
      result = gate.inspect(exchange, exchange.validated);
    } catch (error) {
      return abandon(error, exchange);
    }
    if (!(result instanceof Promise)) return conclude(gate, result, exchange, response);
    return result.then(
      (settled) => conclude(gate, settled, exchange, response),
      (error) => abandon(error, exchange),
    );
  });
  gatesOf.set(middleware, () => [gate]);
  return middleware;
}
