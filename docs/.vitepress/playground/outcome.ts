import { Validate } from '@scenegate/core';
import JSON5 from 'json5';
import type { State } from './state.js';

export interface Outcome {
  readonly kind: 'output' | 'errors' | 'mistake' | 'unreadable' | 'stopped';
  /** The output as JSON, or what went wrong. */
  readonly text: string;
  readonly issues?: readonly { field: string; rule: string; message: string }[];
  readonly warnings?: readonly string[];
  /** The scenes that the definition has, if it could be read. */
  readonly scenes?: readonly string[];
}

/** A definition can make far more text than it holds, and the page has to draw it. */
export const shorten = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

const messageOf = (error: unknown): string =>
  shorten(error instanceof Error ? error.message : String(error), 2000);

/** JSON has no `bigint`, which a cast can give. */
const show = (data: unknown): string =>
  JSON.stringify(data, (_key, value) => (typeof value === 'bigint' ? `${value}n` : value), 2);

/** Each processor may double a text, and a worker that runs out of memory takes its page with it. */
const MOST_PROCESSORS = 10;
const TRANSFORMS = ['preprocessors', 'filters', 'postprocessors', 'casts'];

/** Counts the names under those keys, wherever a scene has put them. */
function processorsIn(part: unknown, isInside = false): number {
  if (typeof part !== 'object' || part === null)
    return Number(isInside && typeof part === 'string');
  return Object.entries(part).reduce(
    (sum, [key, inner]) => sum + processorsIn(inner, isInside || TRANSFORMS.includes(key)),
    0,
  );
}

/** JSON5 reads an object as the manual writes one, with bare keys and single quotes, and runs nothing. */
export async function outcomeOf({ definition, scene, input }: State): Promise<Outcome> {
  let parts: { scenes?: object } | null;
  try {
    parts = JSON5.parse(definition);
  } catch (error) {
    const advice =
      'Write data only: the playground runs no functions, and a pattern goes in a string.';
    return {
      kind: 'unreadable',
      text: `In the definition: ${messageOf(error).replace('JSON5: ', '')}.\n${advice}`,
    };
  }
  const scenes = typeof parts?.scenes === 'object' ? Object.keys(parts.scenes ?? {}) : [];
  let data: unknown;
  try {
    data = JSON.parse(input);
  } catch (error) {
    return { kind: 'unreadable', text: `The input is not JSON: ${messageOf(error)}`, scenes };
  }
  try {
    if (processorsIn(parts) > MOST_PROCESSORS) {
      const text = `The playground runs at most ${MOST_PROCESSORS} processors and casts.`;
      return { kind: 'stopped', text, scenes };
    }
    // The compiler cannot check a definition that is typed while the page runs.
    const validator: Validate = new (Validate.define(parts as { rules: Record<never, never> }))();
    const result = await (scene ? validator.scene(scene as never) : validator).safeCheckAsync(data);
    if (result.success) return { kind: 'output', text: shorten(show(result.data), 50_000), scenes };
    const issues = result.errors.issues.map(({ field, rule, message }) => ({
      field: shorten(field, 200),
      rule: shorten(rule, 200),
      message: shorten(message, 1000),
    }));
    return { kind: 'errors', text: '', issues, scenes };
  } catch (error) {
    return { kind: 'mistake', text: messageOf(error), scenes };
  }
}
