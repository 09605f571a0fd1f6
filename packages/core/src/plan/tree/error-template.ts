import { Wording } from '../../messages/wording.js';
import type { Pattern } from '../../values/path.js';
import type { Blueprint } from '../blueprint.js';

/** What it takes to report a failure. */
export interface ErrorTemplate {
  /** The position of its field in `rules`. */
  readonly rank: number;
  readonly wording: Wording;
}

/** The errors that the engine raises itself, with no rule to test. */
const FAILURES = {
  array: { name: 'array' },
  list: { name: 'array' },
  object: { name: 'array' },
  nested: { name: 'object' },
  null: { name: 'filled' },
  characters: { name: 'characters' },
  file: { name: 'file' },
  json: { name: 'json' },
  unknown: { name: 'unknown' },
  event: { name: 'event' },
  conflict: { name: 'conflict' },
  unnumbered: { name: 'unnumbered' },
  required: { name: 'required' },
  choice: { name: 'enum' },
  unparsed: { name: 'unparsed', signature: 'type' },
  cast: { name: 'cast', signature: 'type' },
  limit: { name: 'limit', signature: 'limit,max' },
};

export type Failure = keyof typeof FAILURES;

export function errorTemplateOf(
  blueprint: Blueprint,
  failure: Failure,
  { pattern, rank }: { pattern: Pattern; rank: number } = { pattern: [], rank: 0 },
  params: readonly string[] = [],
): ErrorTemplate {
  const worded = { ...FAILURES[failure], params, pattern, variant: () => failure };
  return { rank, wording: new Wording(worded, blueprint.vocabulary) };
}
