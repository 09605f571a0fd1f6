import type { FieldNode } from '../../plan/tree/field-node.js';
import type { Step } from '../../plan/tree/step.js';
import type { Path } from '../../values/path.js';

/** A value that a schema has given, and the one that it got. */
export interface Origin {
  readonly node: FieldNode;
  readonly sent: unknown;
  readonly made: unknown;
}

/**
 * One walk towards the schemas. A step that looks at other fields could see one that a schema has
 * yet to change, so it waits for a later stage, and a user's function for the last.
 */
export class SchemaWalk {
  readonly replaced: (Origin & { readonly path: Path })[] = [];
  hasPostponed = false;

  constructor(private readonly stage: number) {}

  postpones({ reads, readsData }: Step): boolean {
    const isEarly = (readsData ? 2 : Math.min(1, reads.length)) > this.stage;
    this.hasPostponed ||= isEarly;
    return isEarly;
  }
}
