import { mistake } from '../errors/runtime-exception.js';
import { unknownName } from '../errors/unknown-name.js';
import { hasMethod } from '../values/callables.js';
import type { Connections, Database } from './database.js';

const isDatabase = (value: unknown): value is Database => hasMethod(value, 'lookUp');

/** A prefix names a connection if there is one of that name, and else a schema. */
export function connect(
  connections: Connections | undefined,
  target: string,
): { database: Database; table: string } {
  if (isDatabase(connections)) {
    return { database: connections, table: target.replace(/^default\./, '') };
  }
  if (!connections || !Object.values(connections).every(isDatabase)) {
    return mistake('Database rules need configure({ database: knexDatabase(knex) }) or its like.');
  }
  const [prefix = '', ...rest] = target.split('.');
  if (rest.length > 0 && Object.hasOwn(connections, prefix)) {
    return { database: connections[prefix] as Database, table: rest.join('.') };
  }
  const missing = rest.length > 0 ? prefix : 'default';
  const database =
    connections.default ?? unknownName('connection', missing, Object.keys(connections));
  return { database, table: target };
}

/** Databases that cannot tell whether they run on a pool or on one connection. */
export const mayBeOneConnection: WeakSet<Database> = new WeakSet();

/** Sends the lookups of one check one after another, wherever they may share a connection. */
export class LookupQueue {
  #last: Promise<unknown> = Promise.resolve();

  add<T>(database: Database, lookUp: () => Promise<T>): Promise<T> {
    if (!mayBeOneConnection.has(database)) return lookUp();
    // A failure ends the check, and the program may then give its connection back. So the lookups
    // that are still waiting fail too, without being sent.
    const result = this.#last.then(lookUp);
    this.#last = result;
    return result;
  }
}
