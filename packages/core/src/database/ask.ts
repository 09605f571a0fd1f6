import { mistake } from '../errors/runtime-exception.js';
import type { Database, DatabaseLookup } from './database.js';

/** A promise that tells whether anyone waits for it. `await` calls `then` only on a subclass. */
class WatchedPromise extends Promise<unknown> {
  isAwaited = false;

  // biome-ignore lint/suspicious/noThenProperty: it is a promise.
  override then<A = unknown, B = never>(
    onValue?: ((value: unknown) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.isAwaited ||= typeof onValue === 'function';
    return super.then(onValue, onError);
  }
}

/** Makes a lookup, and refuses answers from a database that has skipped a part of it. */
export async function ask(database: Database, lookup: DatabaseLookup): Promise<readonly boolean[]> {
  const { supports = [] } = database;
  if (lookup.probes[0]?.some((one) => one.ignoreCase) && !supports.includes('ignoreCase')) {
    mistake("ignoreCase() needs a Database that honours it and has supports: ['ignoreCase'].");
  }
  const unapplied = new Set(lookup.refinements.keys());
  const handedOut: WatchedPromise[] = [];
  const refinements = lookup.refinements.map((refine, at) => (builder: never) => {
    const result = refine(builder);
    if (!(result instanceof Promise) || supports.includes('refinements')) {
      unapplied.delete(at);
      return result;
    }
    const promise = new WatchedPromise((resolve) =>
      resolve(result.finally(() => unapplied.delete(at))),
    );
    // Nobody may await it, and an unhandled rejection would end the process.
    promise.catch(() => unapplied.add(at));
    handedOut.push(promise);
    return promise;
  });
  const answers = await database.lookUp({ ...lookup, refinements });
  if (unapplied.size > 0 || handedOut.some(({ isAwaited }) => !isAwaited)) {
    mistake(
      `The Database for "${lookup.table}" did not apply a where() callback. It must call and await each of the lookup's refinements.`,
    );
  }
  if (answers?.length !== lookup.probes.length) {
    mistake('A database must answer each probe of a lookup.');
  }
  return answers;
}
