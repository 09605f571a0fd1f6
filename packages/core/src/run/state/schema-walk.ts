import type { FieldNode } from '../../plan/tree/field-node.js';
import type { Step } from '../../plan/tree/step.js';
import { copyData } from '../../values/clone.js';
import { areAlike, isEditedTwice, withEdits } from '../../values/edits.js';
import type { Path } from '../../values/path.js';
import { isSame } from '../../values/sameness.js';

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

/**
 * What a field's schemas are to get. `isMade` says that they have made the value already, so that it
 * stays as it is: a schema is not applied to its own result.
 */
export function beforeSchemas(
  origin: Origin | undefined,
  value: unknown,
  { outline }: FieldNode,
): { sent: unknown; isMade: boolean } {
  if (!origin) return { sent: value, isMade: false };
  if (isSame(origin.made, value)) return { sent: origin.sent, isMade: true };
  // A parent's schema has started again from what it got, and so has put this back as it was.
  if (outline.parent?.isUnderSchema && isSame(origin.sent, value))
    return { sent: value, isMade: false };
  // Another validator has changed it since. Edits to members that the schema had left alone are made to
  // what it got. Any other value it only judges.
  const isRedone =
    [origin.sent, origin.made].every((one) => areAlike(one, value)) &&
    !isEditedTwice(origin.sent, origin.made, value);
  if (!isRedone) return { sent: value, isMade: true };
  return { sent: withEdits(copyData(origin.sent), origin.made, value), isMade: false };
}
