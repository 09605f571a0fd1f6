import { ErrorBag } from '../../errors/error-bag.js';
import { ValidateException } from '../../errors/validate-exception.js';
import { EVERY_FIELD, type Focus } from '../../run/options.js';
import type { CheckResult } from '../../run/result.js';
import type { Exchange } from '../exchange.js';
import { focusOn } from '../focus.js';
import { discardUploads, replyTo } from './reply.js';

/** A header that is sent twice arrives joined, and must not be taken for a real request. */
export const isDryRun = ({ headers }: Exchange): boolean =>
  /\btrue\b/i.test(String(headers.precognition ?? ''));

/** For a route that speaks Precognition: the fields to check, if this request is a dry run. */
export function dryRunOf(exchange: Exchange): Focus | undefined {
  const only = exchange.headers['precognition-validate-only'];
  exchange.vary('Precognition');
  if (!isDryRun(exchange)) return undefined;
  exchange.vary('Precognition-Validate-Only');
  if (only === undefined) return EVERY_FIELD;
  const names = String(only).split(',');
  return focusOn(names.map((name) => name.trim()).filter((name) => name !== ''));
}

/** The client knows one answer to a failure, so the route's format and exception have no say. */
export async function answerDryRun(
  results: readonly CheckResult<unknown>[],
  exchange: Exchange,
): Promise<false> {
  await discardUploads(exchange);
  const issues = results.flatMap(({ errors }) => errors?.issues ?? []);
  const reply = issues[0]
    ? replyTo(new ValidateException(issues[0].message, new ErrorBag(issues)), exchange, 'laravel')
    : { status: 204, headers: { 'Precognition-Success': 'true' }, body: '' };
  exchange.send({ ...reply, headers: { ...reply.headers, Precognition: 'true' } });
  return false;
}
