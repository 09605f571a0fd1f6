import { inspect, isDeepStrictEqual } from 'node:util';
import { faultsOfOne } from './calls.mjs';
import { faultsOfStack } from './calls-in-stacks.mjs';
import { expectedOf } from './model.mjs';
import { unmarked } from './route.mjs';

const show = (value) => inspect(value, { depth: null, breakLength: 160, compact: 5 });

/** Sends one request, and throws unless all that happens is what the model expects. */
export async function compare(stack, send, request, dryRun) {
  const expected = expectedOf(stack, request, dryRun);
  const answer = await send(request, dryRun);
  // Only strict gives a judging function a copy.
  const tidy = stack[0].dialect === 'strict' || stack.length > 1 ? (value) => value : unmarked;
  const faults = [];
  if (!isDeepStrictEqual(tidy(answer.sent), structuredClone(request)))
    faults.push('The request was changed');
  if (answer.status !== expected.status)
    faults.push(
      `Got ${answer.status} ${answer.body ?? show(answer.output)}; expected ${expected.status} ${show(expected.output ?? expected.failed)}`,
    );
  else if (!isDeepStrictEqual(tidy(answer.output), expected.output))
    faults.push(`Got ${show(answer.output)}; expected ${show(expected.output)}`);
  else
    faults.push(...(stack.length > 1 ? faultsOfStack : faultsOfOne)(stack, answer.calls, expected));
  if (faults.length > 0)
    throw new Error(`${faults.join('\n')}\n${show({ stack, request, dryRun })}`);
  return expected;
}
