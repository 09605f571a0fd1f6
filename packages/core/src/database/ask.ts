import { mistake } from '../errors/runtime-exception.js';
import type { Database, DatabaseLookup } from './database.js';

/** Makes a lookup, and refuses answers from a database that has skipped a part of it. */
export async function ask(database: Database, lookup: DatabaseLookup): Promise<readonly boolean[]> {
  const { supports = [] } = database;
  if (lookup.probes[0]?.some((one) => one.ignoreCase) && !supports.includes('ignoreCase')) {
    mistake("ignoreCase() needs a Database that honours it and has supports: ['ignoreCase'].");
  }
  const unapplied = new Set(lookup.refinements.keys());
  const refinements = lookup.refinements.map((refine, at) => (builder: never) => {
    const result = refine(builder);
    const mayBeMissed = result instanceof Promise && !supports.includes('refinements');
    // Nobody may await it, and an unhandled rejection would end the process.
    if (mayBeMissed) result.catch(() => {});
    else unapplied.delete(at);
    return result;
  });
  const answers = await database.lookUp({ ...lookup, refinements });
  if (unapplied.size > 0) {
    mistake(
      `The Database for "${lookup.table}" did not apply a where() callback. It must call and await each of the lookup's refinements, and have supports: ['refinements'].`,
    );
  }
  if (answers?.length !== lookup.probes.length) {
    mistake('A database must answer each probe of a lookup.');
  }
  return answers;
}
