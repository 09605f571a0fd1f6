import type { Rejection } from '../language/rule.js';
import type { Run } from '../run/run.js';
import { isPlainContainer } from '../values/containers.js';
import { splitAtPlaceholders } from './template.js';

/** Everything in the data, keys too, that looks like a placeholder. */
function submittedPlaceholders(run: Run): Set<string> {
  const found = new Set<string>();
  // A set visits what is added to it while it is being walked, and ends cycles.
  const containers = new Set<object>([run.data]);
  for (const container of containers) {
    const keys = Array.isArray(container) ? [] : Object.keys(container);
    for (const item of [...keys, ...Object.values(container)]) {
      if (isPlainContainer(item)) containers.add(item);
      if (typeof item !== 'string' || !/[:%]/.test(item)) continue;
      for (const [at, token] of splitAtPlaceholders(item).entries()) {
        if (at % 2 === 1) found.add(token.toLowerCase());
      }
    }
  }
  return found;
}

/**
 * A message that a rule or hook builds may quote submitted text. This cuts it into stretches of
 * template, at even positions, and of what a client may have written, which must stay as it is.
 */
export function splitAtEchoes(
  { returned, message: own = '', value }: Rejection,
  run: Run,
): string[] {
  const message = returned || own;
  const isQuoted =
    typeof value === 'string' && splitAtPlaceholders(value).length > 1 && message.includes(value);
  // `:attribute` is the programmer's in a rule's fixed message, and around a whole quoted value.
  const trustsNames = isQuoted || !returned;
  const submitted = () => run.slot(splitAtEchoes, () => submittedPlaceholders(run));
  const stretches = [''];
  for (const [index, around] of (isQuoted ? message.split(value) : [message]).entries()) {
    if (index > 0) stretches.push(value as string, '');
    for (const [at, token] of splitAtPlaceholders(around).entries()) {
      const isDoubtful = at % 2 === 1 && (!trustsNames || token.startsWith('{'));
      if (isDoubtful && submitted().has(token.toLowerCase())) stretches.push(token, '');
      else stretches.push(`${stretches.pop()}${token}`);
    }
  }
  return stretches;
}
