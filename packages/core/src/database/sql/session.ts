import type { DatabaseLookup } from '../database.js';
import type { Ask, Session } from './dialect.js';
import type { Driver } from './driver.js';
import { render } from './fragment.js';

/** Statements run side by side, except while one piece of work needs the connection to itself. */
class Turns {
  readonly #running = new Set<Promise<unknown>>();
  #exclusive: Promise<unknown> = Promise.resolve();

  shared<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#exclusive.then(work);
    const forget = (): void => void this.#running.delete(result);
    this.#running.add(result);
    result.then(forget, forget);
    return result;
  }

  alone<T>(work: () => Promise<T>): Promise<T> {
    const result = Promise.allSettled([this.#exclusive, ...this.#running]).then(work);
    this.#exclusive = Promise.allSettled([result]);
    return result;
  }
}

const byConnection = new WeakMap<object, Turns>();

function turnsOn(connection: object): Turns {
  const turns = byConnection.get(connection) ?? new Turns();
  byConnection.set(connection, turns);
  return turns;
}

/** Letters only: a case-mapping plugin would rewrite an alias with digits. */
const aliasOf = (at: number): string => 'c'.repeat(at + 1);

/** The checked column and the id are the table's own, though a join may bring their names again. */
function columnNames({ table, probes, refinements }: DatabaseLookup): string[] {
  const owner = table
    .split(/\sas\s|\./i)
    .at(-1)
    ?.trim();
  return (probes[0] ?? []).map(({ column, orNull }, at) => {
    const mayClash = refinements.length > 0 && (at === 0 || orNull) && !column.includes('.');
    return mayClash ? `${owner}.${column}` : column;
  });
}

export async function openSession(driver: Driver, lookup: DatabaseLookup): Promise<Session> {
  const names = columnNames(lookup);
  const aliased = Object.fromEntries(names.map((name, at) => [aliasOf(at), name]));
  const source = await driver.select(lookup.table, aliased, lookup.refinements);
  const turns = turnsOn(driver.connection);
  const ask: Ask = async (statement) => {
    const [row] = await source.execute(...render(statement, source, driver.numbersPlaceholders));
    return row && Object.values(row);
  };
  return {
    driver,
    columns: Object.keys(aliased),
    key: JSON.stringify([lookup.table, names]),
    ask: (statement) => turns[driver.isSingle ? 'alone' : 'shared'](() => ask(statement)),
    alone: (work) => turns.alone(() => work(ask)),
  };
}
