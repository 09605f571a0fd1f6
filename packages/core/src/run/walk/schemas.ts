// Another library's schema may hand on another value than it got, and every other rule is to judge
// that value. So the schemas are asked first, in walks that take only the steps on the way to them.

import type { Container } from '../../values/containers.js';
import { CopyOnWrite } from '../../values/copy-on-write.js';
import { valueAt } from '../../values/path.js';
import { isSame } from '../../values/sameness.js';
import { Journal } from '../journal.js';
import type { Run } from '../run.js';
import { SchemaWalk } from '../state/schema-walk.js';
import type { Steps } from '../waiting.js';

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
  const { watchCount } = run.verdicts;
  let stage = 0;
  for (;;) {
    const schemaWalk = new SchemaWalk(stage);
    const asked = run.verdicts.count;
    run.restart();
    run.schemaWalk = schemaWalk;
    walk(sent);
    run.schemaWalk = undefined;
    const copy = new CopyOnWrite(sent);
    for (const { path, made } of schemaWalk.replaced) copy.set(path, made);
    run.data = copy.data;
    if (run.pending) yield run.pending.settled();
    // A new value may change what a step that has read it lets through.
    else if (stage > 0 && run.verdicts.count > asked) continue;
    else if (schemaWalk.hasPostponed) stage++;
    else {
      noteOrigins(run, schemaWalk);
      run.verdicts.acceptSchemas(watchCount, run.data);
      return;
    }
  }
}
