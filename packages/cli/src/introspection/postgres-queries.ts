/** With a search path of the user's, a bare name could mean another table at run time. */
const NAME_OF_R = `case when pg_table_is_visible(r.oid) and not $2 then r.relname::text
  else (select nspname from pg_namespace where oid = r.relnamespace) || '.' || r.relname end`;

export const TABLE = `
  select r.oid, ${NAME_OF_R} as name from unnest($1::text[]) with ordinality c(name, position)
  join pg_class r on r.oid = to_regclass(c.name) order by position limit 1`;

/** `chain` goes from each column's type down through its domains. */
export const COLUMNS = `
  with recursive chain(number, id, typmod, depth) as (
    select attnum, atttypid, atttypmod, 0 from pg_attribute where attrelid = $1
    union all select number, typbasetype, typtypmod, depth + 1
    from chain join pg_type on oid = id where typtype = 'd'),
  domains as (select * from chain join pg_type on oid = id where typtype = 'd')
  select a.attname as name, format_type(t.oid, c.typmod) as type,
    a.attnotnull or exists(select from domains where number = a.attnum and typnotnull) as "isRequired",
    coalesce(pg_get_expr(d.adbin, d.adrelid),
      (select pg_get_expr(typdefaultbin, 0) from domains where number = a.attnum and depth = 0)) as fallback,
    a.attidentity = 'd' as "isIdentity", a.attgenerated <> '' or a.attidentity = 'a' as "isComputed",
    (select array_agg(enumlabel::text order by enumsortorder) from pg_enum
      where enumtypid in (t.oid, t.typelem)) as labels,
    array(select pg_get_expr(conbin, 0) from domains join pg_constraint on contypid = id
      where number = a.attnum and contype = 'c') as checks
  from pg_attribute a join chain c on number = a.attnum join pg_type t on t.oid = id and typtype <> 'd'
  left join pg_attrdef d on d.adrelid = a.attrelid and d.adnum = a.attnum
  where a.attrelid = $1 and a.attnum > 0 and not a.attisdropped order by a.attnum`;

export const CHECKS = `
  select pg_get_expr(conbin, conrelid) as sql from pg_constraint
  where conrelid = $1 and contype = 'c' order by oid`;

export const INDEXES = `
  select relname as name, indisprimary as "isPrimary", pg_get_expr(indpred, indrelid) as condition,
    array(select pg_get_indexdef(indexrelid, n, false) from generate_series(1, indnkeyatts) n) as parts,
    coalesce((to_jsonb(i) ->> 'indnullsnotdistinct')::boolean, false) as "nullsAreEqual",
    exists(select from unnest(indkey::int2[], indcollation::oid[]) k(number, id)
      join pg_attribute on attrelid = indrelid and attnum = number and attcollation <> id
      join pg_collation c on c.oid in (id, attcollation) and not collisdeterministic) as "comparesOtherwise"
  from pg_index i join pg_class on oid = indexrelid where indrelid = $1 and indisunique order by oid`;

/** A key to a partitioned table has a child for each partition. */
export const FOREIGN_KEYS = `
  select c.oid as name, a.attname as column, f.attname as references, ${NAME_OF_R} as table
  from pg_constraint c join pg_class r on r.oid = c.confrelid
  cross join unnest(c.conkey, c.confkey) with ordinality k(own, other, position)
  join pg_attribute a on a.attrelid = c.conrelid and a.attnum = own
  join pg_attribute f on f.attrelid = c.confrelid and f.attnum = other
  where c.conrelid = $1 and c.contype = 'f'
    and not exists(select from pg_constraint p where p.oid = c.conparentid and p.conrelid = $1)
  order by c.oid, position`;

export const OTHER_GUARDS = `
  select 'the trigger ' || tgname as text from pg_trigger where tgrelid = $1 and not tgisinternal
  union all select 'the constraint ' || conname from pg_constraint
    where conrelid = $1 and (contype = 'x' or confmatchtype = 'f' and cardinality(conkey) > 1)
  union all select 'the bounds of partitions' from pg_class where oid = $1 and (relkind = 'p' or relispartition)
  union all select 'row security' from pg_class where oid = $1 and relrowsecurity`;
