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
