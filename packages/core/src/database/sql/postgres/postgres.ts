import { isDate } from '../../../values/date.js';
import type { Comparison, DialectSyntax } from '../dialect.js';
import { sql } from '../fragment.js';
import { type Catalog, declaredType, readCatalog } from './catalog.js';
import { compare, operandsOf } from './comparison.js';
import { screen } from './screening.js';

const CATALOG_TTL_MS = 60_000;

type Catalogs = Map<string, { catalog: Catalog; expires: number }>;
const remembered = new WeakMap<object, Catalogs>();

/**
 * A column's type may have changed since the catalog was read. With these operands, that gives
 * the right answer or an error, and never a wrong answer.
 */
function isSafeWith(catalog: Catalog, comparison: Comparison): boolean {
  if (isDate(comparison.value) || comparison.ignoreCase) return false;
  return operandsOf(comparison, catalog).every(
    ({ type, isHeld }) => isHeld && /^(?:text|bigint|uuid|boolean)$/.test(type),
  );
}

/** PostgreSQL raises an error for a value that a column cannot hold, so those are left out first. */
export const postgres: DialectSyntax = {
  async withCompare(session, comparisons, work) {
    const { driver, key } = session;
    const known: Catalogs = remembered.get(driver.connection) ?? new Map();
    remembered.set(driver.connection, known);

    const withFresh = async (catalog: Catalog) => {
      known.set(key, { catalog, expires: Date.now() + CATALOG_TTL_MS });
      const doubtful = comparisons
        .flatMap((one) => operandsOf(one, catalog))
        .filter(({ isHeld }) => isHeld === undefined);
      const isRefused = await screen(session, catalog, doubtful);
      return work((one) => compare(one, catalog, isRefused));
    };

    const { catalog: last, expires = 0 } = known.get(key) ?? {};
    if (!last || expires < Date.now() || !comparisons.every((one) => isSafeWith(last, one))) {
      return withFresh(await readCatalog(session));
    }
    return work((one) => compare(one, last, () => false)).catch(async (error: unknown) => {
      known.delete(key);
      const catalog = await readCatalog(session).catch(() => last);
      if (JSON.stringify(catalog.columns) === JSON.stringify(last.columns)) throw error;
      return withFresh(catalog);
    });
  },
  textOf: (column) => sql`${column}::text`,
  declaredType,
};
