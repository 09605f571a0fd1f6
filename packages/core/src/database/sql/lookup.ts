import { mistake } from '../../errors/runtime-exception.js';
import type { Database, DatabaseLookup } from '../database.js';
import { declaredTypes } from './declared-types.js';
import type { Compare, DialectSyntax, Session } from './dialect.js';
import type { Driver, SqlDialect } from './driver.js';
import { anyOf, SOURCE, type Sql, sql } from './fragment.js';
import { mysql } from './mysql.js';
import { postgres } from './postgres/postgres.js';
import { inChunks, refusedAmong } from './refusals.js';
import { openSession } from './session.js';
import { sqlite } from './sqlite.js';
import { probesPerStatement, statementFor } from './statement.js';
import { hasValue, type Term, termsOf } from './terms.js';

const DIALECTS: Readonly<Record<SqlDialect, DialectSyntax>> = { postgres, mysql, sqlite };

/** Longer text is not sent with each of several statements. */
const LONG_TEXT = 1024;

/** The statements of one lookup. */
class Lookup {
  constructor(
    private readonly session: Session,
    private readonly dialect: DialectSyntax,
    private readonly compare: Compare,
  ) {}

  async answer(probes: readonly Term[][], terms: readonly Term[]): Promise<boolean[]> {
    const size = probesPerStatement(this.session.columns.length);
    for (const term of terms) if (term.uses > size) await this.#shorten(term);
    const answers: boolean[] = [];
    for (const chunk of inChunks(probes, size)) {
      const row = await this.#ask(chunk.flat(), () => statementFor(chunk, this.compare));
      if (row?.length !== chunk.length) mistake('The query did not give the row of its statement.');
      answers.push(...row.map((found) => Number(found) === 1));
    }
    return answers;
  }

  /** Puts the table's own spelling in the place of a long text, or finds that no row has it. */
  async #shorten(term: Term): Promise<void> {
    const [first] = term.comparisons;
    if (first?.operator !== '=' || String(first.value).length <= LONG_TEXT) return;
    const text = this.dialect.textOf(term.column);
    const row = await this.#ask(
      [term],
      () => sql`select ${text} as v from ${SOURCE} s where ${hasValue(term, this.compare)} limit 1`,
    );
    if (!row) term.comparisons = [];
    else if (typeof row[0] === 'string') term.comparisons = [{ ...first, value: row[0] }];
  }

  /** Where the database refuses values, no row has them, and the statement goes again without. */
  async #ask(terms: readonly Term[], write: () => Sql): Promise<unknown[] | undefined> {
    const { ask } = this.session;
    const { isRefusal } = this.dialect;
    try {
      return await ask(write());
    } catch (error) {
      if (!isRefusal?.(error)) throw error;
      const attempt = (some: readonly Term[]): Promise<unknown> => {
        const tests = some.map((term) => hasValue(term, this.compare));
        return ask(sql`select 1 as v from ${SOURCE} s where ${anyOf(tests)} limit 0`);
      };
      // If the query fails with no value in it, a value was not the cause.
      await attempt([]);
      const refused = await refusedAmong([...new Set(terms)], attempt, isRefusal);
      for (const term of refused) term.comparisons = [];
      return ask(write());
    }
  }
}

export function databaseOn(driver: Driver): Database {
  const dialect = DIALECTS[driver.dialect];
  return {
    supports: ['refinements', 'ignoreCase'],
    async lookUp(lookup: DatabaseLookup): Promise<boolean[]> {
      if (lookup.probes.length === 0) return [];
      const session = await openSession(driver, lookup);
      const types = await declaredTypes(lookup, session, dialect);
      const probes = termsOf(lookup.probes, session.columns, types, driver.dialect !== 'sqlite');
      const terms = [...new Set(probes.flat())];
      return dialect.withCompare(
        session,
        terms.flatMap(({ comparisons }) => comparisons),
        (compare) => new Lookup(session, dialect, compare).answer(probes, terms),
      );
    },
  };
}
