import type { Server } from '../programs/program.js';

/** A program and its input, as a build's process gets them. */
export interface Job {
  source: string;
  server?: Server;
  /** The data, or for a server the request. */
  input: unknown;
  uses: number;
}

/** What one use of a program came to. */
export interface Outcome {
  verdict: 'does not start' | 'throws' | 'fails' | 'passes';
  error?: string;
  /** The messages of each failed field. */
  errors?: Record<string, string[]>;
  output?: unknown;
  /** For each of the user's functions, what it read in each call. */
  calls: Record<string, unknown[]>;
}

/** The key for the items of an array that has other properties too. */
export const ARRAY = '<array>';

/** A copy as JSON data, in which what JSON would lose is text such as `<hole>`. */
export function snapshot(value: unknown): unknown {
  if (value === undefined) return '<undefined>';
  if (typeof value === 'bigint') return `<bigint ${value}>`;
  if (typeof value === 'number' && !Number.isFinite(value)) return `<${value}>`;
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Date) return `<Date ${value.toJSON()}>`;
  if ('raw' in value && 'size' in value && 'name' in value) return `<file ${value.name}>`;
  if (Array.isArray(value)) {
    const items = Array.from(value, (item, at) => (at in value ? snapshot(item) : '<hole>'));
    // Beside an array body, the fields of other validators are properties of the array.
    const named = Object.entries(value).filter(([key]) => !/^\d+$/.test(key));
    return named.length > 0
      ? { [ARRAY]: items, ...(snapshot(Object.fromEntries(named)) as object) }
      : items;
  }
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, snapshot(item)]));
}
