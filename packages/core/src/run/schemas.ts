// Another library's schema may hand on another value than it got, and every other rule is to judge
// that value. So the schemas are asked first, in walks that take only the steps on the way to them.

import type { FieldNode } from '../plan/field-node.js';
import type { Step } from '../plan/step.js';
import type { Container } from '../values/containers.js';
import { Draft } from '../values/draft.js';
import { type Path, valueAt } from '../values/path.js';
import { isSame } from '../values/sameness.js';
import { Journal } from './journal.js';
import type { Run } from './run.js';
import type { Steps } from './waiting.js';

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

function noteOrigins(run: Run, { replaced }: SchemaWalk): void {
  run.origins ??= new Journal();
  for (const { path, node, sent, made: own } of replaced) {
    const made = valueAt(run.data, path);
    // A schema that only judged an object must also pass what its members' schemas have made of it.
    const isOutdated = made !== own && isSame(sent, own) && !isSame(own, made);
    run.isRevisiting ||= isOutdated;
    run.origins.add(undefined, path, { node, sent: isOutdated ? made : sent, made });
  }
}

/** Puts what the schemas give into the run's data. */
export function* applySchemas(run: Run, walk: (data: Container) => void): Steps<void> {
  const sent = run.data;
  run.isReplaying = true;
  let stage = 0;
  for (;;) {
    const schemaWalk = new SchemaWalk(stage);
    const asked = run.verdicts.count;
    run.restart();
    run.schemaWalk = schemaWalk;
    walk(sent);
    run.schemaWalk = undefined;
    const draft = new Draft(sent);
    for (const { path, made } of schemaWalk.replaced) draft.set(path, made);
    run.data = draft.data;
    if (run.pending) yield Promise.all(run.pending);
    // A new value may change what a step that has read it lets through.
    else if (stage > 0 && run.verdicts.count > asked) continue;
    else if (schemaWalk.hasPostponed) stage++;
    else {
      noteOrigins(run, schemaWalk);
      return;
    }
  }
}
