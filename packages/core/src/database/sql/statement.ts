import type { Compare } from './dialect.js';
import { anyOf, join, SOURCE, type Sql, sql } from './fragment.js';
import { meets, type Term } from './terms.js';

/** Each probe and each term is a column, of which PostgreSQL takes 1,664. */
export const probesPerStatement = (termsPerProbe: number): number =>
  Math.min(400, Math.floor(1600 / termsPerProbe));

const flag = (test: Sql): Sql => sql`case when ${test} then 1 else 0 end`;

/**
 * One row, with 1 for each probe that is found. The database says which probe a row meets, so its
 * collation decides equality. A term is written once, however many probes share it.
 */
export function statementFor(probes: readonly (readonly Term[])[], compare: Compare): Sql {
  const [, ...conditions] = probes[0] ?? [];
  const common = conditions.filter((term, at) => probes.every((probe) => probe[at + 1] === term));
  const names = new Map<Term, string>();
  const answers = probes.map((probe, at) => {
    const tests = probe
      .filter((term) => !common.includes(term))
      .map((term) => {
        if (!names.has(term)) names.set(term, `t${names.size}`);
        return names.get(term);
      });
    return `max(${tests.join(' * ')}) as p${at}`;
  });
  const flags = [...names].map(([term, name]) => sql`${flag(meets(term, compare))} as ${name}`);
  const values = [...new Set(probes.map(([own]) => own as Term))];
  const filters: Sql[] = [
    anyOf(values.map((term) => meets(term, compare))),
    ...common.map((term) => meets(term, compare)),
  ];
  const rows = sql`select ${join(flags, ', ')} from ${SOURCE} s where ${join(filters, ' and ')}`;
  return sql`select ${join(answers, ', ')} from (${rows}) f`;
}
