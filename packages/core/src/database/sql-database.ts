import type { Probe } from './batch.js';
import {
  type Bind,
  COMPARISONS,
  isStorable,
  isValueError,
  type SqlColumn,
  type SqlDialect,
} from './comparisons.js';
import type { Database, DatabaseCondition, DatabaseLookup } from './database.js';

/** The rows to look in. The query builder writes it, so every identifier is quoted its way. */
export interface Source {
  readonly sql: string;
  readonly parameters: readonly unknown[];
  execute(sql: string, parameters: readonly unknown[]): Promise<readonly object[]>;
}

export interface SqlDriver {
  readonly dialect: SqlDialect;
  /** Whether placeholders are `$1`, `$2` rather than `?`. */
  readonly numbersPlaceholders: boolean;
  /** `columns` maps each alias to a column's name. */
  select(lookup: DatabaseLookup, columns: Readonly<Record<string, string>>): Source;
}

/** Each probe is a result column, and SQLite takes expressions up to 1,000 deep. */
const PROBES_PER_QUERY = 400;
const TYPES_TTL_MS = 60_000;

/** Letters only: a case-mapping plugin would rewrite an alias with digits. */
const aliasOf = (at: number): string => 'c'.repeat(at + 1);

export class SqlDatabase implements Database {
  readonly #types = new Map<string, { names: string[]; expires: number }>();

  constructor(private readonly driver: SqlDriver) {}

  async lookUp(lookup: DatabaseLookup): Promise<boolean[]> {
    const names = (lookup.probes[0] ?? []).map(({ column }) => column);
    const aliases = names.map((_, at) => aliasOf(at));
    const source = this.driver.select(
      lookup,
      Object.fromEntries(names.map((name, at) => [aliasOf(at), name])),
    );
    const types = await this.#typesOf(source, aliases, JSON.stringify([lookup.table, names]));
    const columns = aliases.map((name, at) => ({ name, type: types[at] }));
    const answers: boolean[] = [];
    for (let start = 0; start < lookup.probes.length; start += PROBES_PER_QUERY) {
      const probes = lookup.probes.slice(start, start + PROBES_PER_QUERY);
      answers.push(...(await this.#answer(source, columns, probes)));
    }
    return answers;
  }

  async #typesOf(source: Source, aliases: readonly string[], key: string): Promise<string[]> {
    if (this.driver.dialect !== 'postgres') return [];
    const known = this.#types.get(key);
    if (known && known.expires > Date.now()) return known.names;
    const selections = aliases.map(
      (alias) =>
        `(select case when typtype = 'e' then 'enum' else format_type(coalesce(nullif(typbasetype, 0), oid), null) end from pg_type where oid = pg_typeof(s.${alias})) as t${alias}`,
    );
    const from = `(select 1) o left join (select * from (${source.sql}) r limit 0) s on true`;
    const [row = {}] = await source.execute(`select ${selections} from ${from}`, source.parameters);
    const names = Object.values(row) as string[];
    this.#types.set(key, { names, expires: Date.now() + TYPES_TTL_MS });
    return names;
  }

  /** Where the database refuses a value, halving the probes finds which one. */
  async #answer(
    source: Source,
    columns: SqlColumn[],
    probes: readonly Probe[],
  ): Promise<boolean[]> {
    try {
      const [row = {}] = await source.execute(...this.#statement(source, columns, probes));
      return Object.values(row).map((found) => Number(found) === 1);
    } catch (error) {
      if (!isValueError(error)) throw error;
      if (probes.length === 1) {
        // If the query fails with no value in it, the value was not the cause.
        await source.execute(`select 1 from (${source.sql}) s limit 1`, source.parameters);
        return [false];
      }
      const half = probes.length >> 1;
      const first = await this.#answer(source, columns, probes.slice(0, half));
      return [...first, ...(await this.#answer(source, columns, probes.slice(half)))];
    }
  }

  /** The database itself says which probe each row meets, so its collation decides equality. */
  #statement(source: Source, columns: SqlColumn[], probes: readonly Probe[]): [string, unknown[]] {
    const { numbersPlaceholders } = this.driver;
    const parameters = numbersPlaceholders ? [...source.parameters] : [];
    const bind: Bind = (value) => {
      parameters.push(value);
      return numbersPlaceholders ? `$${parameters.length}` : '?';
    };
    const sqlOf = (condition: DatabaseCondition, at: number): string =>
      this.#condition(columns[at] as SqlColumn, condition, bind);
    const selections = probes.map(
      (probe, at) => `max(case when ${probe.map(sqlOf).join(' and ')} then 1 else 0 end) as p${at}`,
    );
    if (!numbersPlaceholders) parameters.push(...source.parameters);
    const filter = probes.map(([own]) => sqlOf(own as DatabaseCondition, 0)).join(' or ');
    return [`select ${selections} from (${source.sql}) s where ${filter}`, parameters];
  }

  #condition(column: SqlColumn, { operator, value }: DatabaseCondition, bind: Bind): string {
    if (value === null) return `${column.name} is ${operator === '=' ? '' : 'not '}null`;
    const compare = COMPARISONS[this.driver.dialect];
    const positive = operator === '<>' ? '=' : operator;
    // A flag is kept as 1 in some columns, and as the word in others.
    const spellings =
      typeof value === 'boolean' && positive === '=' ? [value, String(value)] : [value];
    const options = spellings
      .filter(isStorable)
      .flatMap((one) => compare(column, positive, one, bind) ?? []);
    const sql = options.length > 1 ? `(${options.join(' or ')})` : options[0];
    if (operator !== '<>') return sql ?? '1 = 0';
    return sql ? `not (${sql})` : `${column.name} is not null`;
  }
}
