import type { JsonSchema } from '../language/json-schema.js';

/** What a schema knows beyond its keywords. A symbol outlives a spread, and is left out of JSON. */
export const SPLITS_AT_COMMAS: unique symbol = Symbol('list:comma');
/** The key of the sibling that this field must repeat. */
export const REPEATS: unique symbol = Symbol('repeats');
/** Its description before any validator's `descriptions`. */
export const RULE_NOTES: unique symbol = Symbol('rule notes');

export interface Marked extends JsonSchema {
  [SPLITS_AT_COMMAS]?: boolean;
  [REPEATS]?: string;
  [RULE_NOTES]?: string;
}
