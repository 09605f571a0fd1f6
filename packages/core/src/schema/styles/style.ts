import type { JsonSchema } from '../../language/json-schema.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import type { Outline } from '../../plan/tree/outline.js';
import type { Definitions } from '../definitions.js';

/** What describing a field needs of the whole. */
export interface NestedDescriber {
  readonly definitions: Definitions;
  /** Describes the validator that is nested at an outline. */
  inside(outline: Outline): JsonSchema;
}

/** One question that a schema answers: what may be sent, what should be, or what comes out. */
export interface Style {
  field(node: FieldNode, around: NestedDescriber): JsonSchema;
  /** The values of a union's field that lead to the branch `tag`; nothing leaves that to the branch. */
  tag(tag: string, node: FieldNode): JsonSchema | undefined;
  /** It may refuse data that would pass, so it can show rules that only some requests meet. */
  readonly isAdvice: boolean;
}
