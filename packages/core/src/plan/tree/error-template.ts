import { Wording } from '../../messages/wording.js';
import type { Pattern } from '../../values/path.js';
import type { Blueprint } from '../blueprint.js';

/** What it takes to report a failure. */
export interface ErrorTemplate {
  /** The position of its field in `rules`. */
  readonly rank: number;
  /** Most rules never fail, so it is made when first asked for. */
  wording(): Wording;
}

/** The errors that the engine raises itself, with no rule to test. */
export type Failure =
  | keyof typeof RULE_NAMES
  | keyof typeof SIGNATURES
  | 'array'
  | 'characters'
  | 'conflict'
  | 'event'
  | 'file'
  | 'json'
  | 'required'
  | 'unknown'
  | 'unnumbered';

/** For those that are reported under another name than their own. */
const RULE_NAMES = {
  list: 'array',
  object: 'array',
  nested: 'object',
  null: 'filled',
  choice: 'enum',
};
const SIGNATURES = { unparsed: 'type', cast: 'type', limit: 'limit,max' };
type ByFailure = Partial<Record<Failure, string>>;

export function errorTemplateOf(
  blueprint: Blueprint,
  failure: Failure,
  { pattern, rank }: { pattern: Pattern; rank: number } = { pattern: [], rank: 0 },
  params: readonly string[] = [],
): ErrorTemplate {
  const worded = {
    name: (RULE_NAMES as ByFailure)[failure] ?? failure,
    signature: (SIGNATURES as ByFailure)[failure],
    params,
    pattern,
    variant: () => failure,
  };
  const wording = new Wording(worded, blueprint.vocabulary);
  return { rank, wording: () => wording };
}
