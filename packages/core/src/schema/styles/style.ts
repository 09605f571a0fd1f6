import type { JsonSchema } from '../../language/json-schema.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import type { Outline } from '../../plan/tree/outline.js';
import type { Definitions, Side } from '../definitions.js';

/** What describing a field needs of the whole. */
export interface NestedDescriber {
  readonly definitions: Definitions;
  /** Describes the validator that is nested at an outline. */
  inside(outline: Outline): JsonSchema;
}

/** One question that a schema answers: what may be sent, what should be, or what comes out. */
export interface Style {
  field(node: FieldNode, around: NestedDescriber): JsonSchema;
  /**
   * The schema of a union's field in the branch `tag`; nothing leaves that to the branch. `node` has
   * only the union's own rules, and `inBranch` those of the branch too.
   */
  tag(tag: string, node: FieldNode, inBranch: readonly FieldNode[]): JsonSchema | undefined;
  readonly side: Side;
  /** It may refuse data that would pass, so it can show rules that only some requests meet. */
  readonly isAdvice: boolean;
}
