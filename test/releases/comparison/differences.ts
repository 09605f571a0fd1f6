import { isDeepStrictEqual } from 'node:util';
import type { Outcome } from './outcome.js';

export interface Difference {
  /**
   * - `start`: the program no longer starts.
   * - `throws`, `answers`: it now ends in an exception; it no longer does.
   * - `refuses`, `accepts`: a field now fails; it no longer does.
   * - `output`: both pass, and a value differs.
   * - `calls`: all else is the same, and a function is called more or less often.
   */
  kind: 'start' | 'throws' | 'answers' | 'refuses' | 'accepts' | 'output' | 'calls';
  /** The field's path, with `*` for each index. For `calls`, the function's name. */
  path: string;
  /** The field's messages, its value or the number of calls; `undefined` where there is none. */
  was?: unknown;
  now?: unknown;
}

type Table = Record<string, unknown>;

const keysOf = (a: object, b: object) => [...new Set([...Object.keys(a), ...Object.keys(b)])];
const pattern = (path: string) => path.replace(/(?<=^|\.)\d+(?=\.|$)/g, '*');
const isObject = (value: unknown): value is Table =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The cast `json` writes an object as text, and the order of keys does not count there either. */
function isSameJsonText(was: unknown, now: unknown): boolean {
  if (![was, now].every((text) => typeof text === 'string' && /^[[{]/.test(text))) return false;
  try {
    return isDeepStrictEqual(JSON.parse(String(was)), JSON.parse(String(now)));
  } catch {
    return false;
  }
}

function inOutput(was: unknown, now: unknown, path: string[]): Difference[] {
  if (isDeepStrictEqual(was, now) || isSameJsonText(was, now)) return [];
  const areAlike =
    (isObject(was) && isObject(now)) ||
    (Array.isArray(was) && Array.isArray(now) && was.length === now.length);
  if (!areAlike) return [{ kind: 'output', path: pattern(path.join('.')), was, now }];
  return keysOf(was, now).flatMap((key) => inOutput(was[key], now[key], [...path, key]));
}

function inErrors(was: Table = {}, now: Table = {}): Difference[] {
  return keysOf(was, now)
    .filter((field) => !(field in was && field in now))
    .map((field) => ({
      kind: field in now ? 'refuses' : 'accepts',
      path: pattern(field),
      was: was[field],
      now: now[field],
    }));
}

function inCalls(before: Outcome['calls'], after: Outcome['calls']): Difference[] {
  return keysOf(before, after).flatMap((path) => {
    const [was, now] = [before[path]?.length ?? 0, after[path]?.length ?? 0];
    return was === now ? [] : { kind: 'calls', path, was, now };
  });
}

/** Messages and the order of keys are not compared. */
export function differencesOf(before: Outcome, after: Outcome): Difference[] {
  // What did not start in the release is no program of that release.
  if (before.verdict === 'does not start') return [];
  if (after.verdict === 'does not start') return [{ kind: 'start', path: '', now: after.error }];
  if (before.verdict === 'throws') {
    return after.verdict === 'throws' ? [] : [{ kind: 'answers', path: '', was: before.error }];
  }
  if (after.verdict === 'throws') return [{ kind: 'throws', path: '', now: after.error }];
  const found =
    before.verdict === 'passes' && after.verdict === 'passes'
      ? inOutput(before.output, after.output, [])
      : inErrors(before.errors, after.errors);
  return found.length > 0 ? found : inCalls(before.calls, after.calls);
}
