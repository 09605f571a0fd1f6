import type { Run } from '../run/run.js';
import { isPlainContainer } from '../values/containers.js';
import { hasPlaceholder } from './template.js';

function textsWithPlaceholders(run: Run): string[] {
  const found = new Set<string>();
  // A set visits what is added to it while it is being walked, and ends cycles.
  const values = new Set<unknown>([run.data]);
  for (const value of values) {
    if (typeof value === 'string' && hasPlaceholder(value)) found.add(value);
    else if (isPlainContainer(value)) for (const item of Object.values(value)) values.add(item);
  }
  return [...found];
}

/**
 * A message that a rule or hook builds may quote submitted text. This cuts it into stretches of
 * template, at even positions, and of such quotes, which must stay as they are.
 */
export function splitAtEchoes(message: string, run: Run): string[] {
  if (!hasPlaceholder(message)) return [message];
  const [echo] = run
    .slot(splitAtEchoes, () => textsWithPlaceholders(run).sort((a, b) => b.length - a.length))
    .filter((text) => message.includes(text));
  if (echo === undefined) return [message];
  // Two or more quotes are rare enough to leave everything between them as it is.
  const rest = message.split(echo);
  const head = splitAtEchoes(rest[0] as string, run);
  const tail = rest.at(-1) as string;
  const middle = message.slice((rest[0] as string).length, message.length - tail.length);
  return [...head, middle, ...splitAtEchoes(tail, run)];
}
