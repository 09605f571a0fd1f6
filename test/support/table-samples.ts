const ALL = ['sqlite', 'postgres', 'mariadb'];
const SERVERS = ['postgres', 'mariadb'];
const each = (name, ...values) => values.map((value) => ({ [name]: value }));

/**
 * Tables called `sample`, and rows on which the class and the table must agree. `notes` are all of
 * the class's comments on what it leaves to the database, and `left` the rows that show it.
 * `strictRefuses` and `strictOmits` pick the rows whose value the strict dialect refuses, or reads as absent.
 */
// biome-ignore format: a table
export const TABLE_SAMPLES = [
  {
    title: 'a unique index with a default', on: ALL,
    sql: ["create table sample (locale varchar(5) not null default 'en', slug varchar(9) not null, unique (locale, slug))", "insert into sample (slug) values ('a')"],
    rows: [{ slug: 'a' }, { slug: 'b' }, { slug: 'a', locale: 'en' }, { slug: 'a', locale: 'de' }, { slug: 'b', locale: null }],
  },
  {
    title: 'defaults in every column of an index', on: ALL,
    sql: ['create table sample (n integer default 1, live boolean not null default true, unique (n, live))', 'insert into sample (n) values (1)'],
    rows: [{}, { n: 2 }, { n: null }, { live: false }, { live: true }],
  },
  {
    title: 'an empty default in an index', on: ALL,
    sql: ["create table sample (slug varchar(9) not null, prefix varchar(5) not null default '', unique (slug, prefix))", "insert into sample (slug) values ('a')"],
    rows: [{ slug: 'a' }, { slug: 'a', prefix: '' }, { slug: 'a', prefix: 'x' }, { slug: 'b', prefix: '' }],
  },
  {
    title: 'nullable columns in an index', on: ALL,
    sql: ['create table sample (a integer, b integer not null, c integer, unique (a, b, c))', 'insert into sample values (null, 1, 1), (1, 1, 1), (1, 1, null)'],
    rows: [{ b: 1, c: 1 }, { a: null, b: 1, c: 1 }, { a: 1, b: 1, c: 1 }, { a: 1, b: 1 }, { a: 2, b: 1, c: 1 }],
  },
  {
    title: 'nulls that are not distinct', on: ['postgres'],
    sql: ['create table sample (b integer not null, a integer, unique nulls not distinct (b, a))', 'insert into sample values (1, null)'],
    rows: [{ b: 1 }, { b: 1, a: 1 }, { b: 2 }],
  },
  {
    title: "an index's own collation", on: ['sqlite'],
    sql: ['create table sample (a text not null, b text not null, c text collate nocase unique)', 'create unique index sample_ab on sample (a collate nocase, b collate nocase desc)', "insert into sample values ('a', 'b', 'c')"],
    rows: [{ a: 'A', b: 'B' }, { a: 'a', b: 'x' }, { a: 'x', b: 'b', c: 'C' }],
  },
  {
    title: 'a partial index on lower()', on: ['sqlite', 'postgres'],
    sql: ['create table sample (email varchar(9) not null, gone integer, deleted_at date)', 'create unique index sample_live on sample (lower(email)) where gone is null and deleted_at is null', "insert into sample values ('Ada', null, null), ('Bo', 1, null), ('Cy', null, '2024-01-01')"],
    rows: [...each('email', 'ADA', 'bo', 'cy', 'Di'), { email: 'ada', gone: 1 }],
  },
  {
    title: 'other partial and computed indexes', on: ['sqlite', 'postgres'],
    sql: ['create table sample (a integer, b integer)', 'create unique index sample_a on sample (a) where a > 5', 'create unique index sample_b on sample (abs(b))', 'insert into sample values (6, 1), (1, 2)'],
    rows: [{ a: 1 }], left: [{ a: 6 }, { b: -1 }], notes: ['index sample_a (a)', 'index sample_b'],
  },
  {
    title: 'an index on a prefix', on: ['mariadb'],
    sql: ['create table sample (a varchar(9), unique (a(2)))', "insert into sample values ('abc')"],
    rows: each('a', 'ABC', 'b'), left: [{ a: 'abd' }], notes: ['compares values'],
  },
  {
    title: 'a unique moment', on: SERVERS,
    sql: (name) => [`create table sample (at ${name === 'postgres' ? 'timestamp(0)' : 'timestamp null'} unique)`],
    seed: { at: new Date('2024-01-01T08:00:00Z') },
    rows: each('at', '2024-01-01T08:00:00.2Z', '2024-01-01T09:00:00+01:00', '2024-01-02T08:00:00Z', '2024-01-01T08:00:00', '2024-01-01T03:00:00', 'x'),
    cast: ({ at }) => ({ at: at === 'x' ? at : new Date(at.replace(/T[\d:]+$/, '$&Z')) }),
  },
  {
    title: 'checks that rules can say', on: ALL,
    sql: (name) => [`create table sample (
      vote integer check (vote in (-1, 0, 1)), odd bigint check (odd not in (2, 4)),
      side varchar(9) check (side in ('left', 'it''s', 'a,b')), one varchar(9) check (one in ('x')),
      age integer check (age >= 18 and age < 130), share decimal(4,2) check (share between -0.5 and 1),
      size integer check (size is null or size > 0),
      code varchar(9) check (${name === 'sqlite' ? 'length' : 'char_length'}(code) > 2), name varchar(9) not null default 'x' check (name <> ''))`],
    rows: [...each('vote', -1, 0, '1', 2, -2, null), ...each('odd', 1, 2, '4'), ...each('side', 'left', "it's", 'a,b', 'a'), ...each('one', 'x', 'y'), ...each('age', 17, 18, 129, 130), ...each('share', '-0.5', '-0.51', 1, '1.01'), ...each('size', 0, 1), ...each('code', 'ab', 'äöü'), ...each('name', '', 'y')],
  },
  {
    title: 'checks that they cannot', on: ALL,
    sql: ['create table sample (a integer, b integer, c integer, d integer, check (a > 0 and a < b), check (c > 5 or b = 1), check (case when a = 7 and d > 3 and b = 8 then 0 else 1 end = 1), check (d - 1 in (1, 2, 3)))'],
    rows: [{ a: 0 }, { a: 1, b: 2 }, { c: 1, b: 1 }, { d: 2 }],
    left: [{ a: 2, b: 1 }, { c: 1, b: 2 }, { d: 1 }], notes: ['<', 'or', 'case', '- 1'],
  },
  {
    title: 'a check in a comment or a text', on: ALL,
    sql: (name) => [`create table sample (
      a varchar(9), -- check (a in ('x'))
      /* check (b in ('x')) */ b varchar(40) default 'check (b in (''x''))' ${name === 'mariadb' ? "comment 'check (a in (1))'" : ''})`],
    rows: [{ a: 'y', b: 'y' }],
  },
  {
    title: 'JSON', on: ALL,
    sql: (name) => [{
      sqlite: "create table sample (a text not null default '{}' check (json_valid(a)), b json not null check (json_valid(b)))",
      postgres: "create table sample (a jsonb not null default '{}', b json not null)",
      mariadb: "create table sample (a json not null default '{}', b json not null)",
    }[name]],
    rows: [{}, ...each('b', [], {}, { x: [1] }, '{"x":1}', 5, 'x', '', null), ...each('a', [], {}, { x: 1 }, null).map((row) => ({ ...row, b: [] }))],
    // A number is neither a container nor JSON text.
    strictRefuses: ({ b }) => b === 5,
  },
  {
    title: 'arrays', on: ['postgres'],
    sql: ["create type sample_side as enum ('left')", "create table sample (tags varchar(3)[] not null default '{}', ids smallint[], sides sample_side[])"],
    rows: [{}, ...each('tags', [], ['a', null], ['long'], 'a', '', null), ...each('ids', [1], [70000], ['x'], null), ...each('sides', ['left'], ['up'])],
    strictOmits: ({ tags }) => tags === '',
    keepsArrays: true,
  },
  {
    title: 'sizes', on: SERVERS,
    sql: ['create table sample (a smallint, b decimal(4,2), c varchar(2), d bigint, e time)'],
    rows: [...each('a', 32767, 32768, -32768, -32769, 'x'), ...each('b', '99.99', 100, -100), ...each('c', '😀😀', 'abc', 'a\0'), ...each('d', '9223372036854775807', '9223372036854775808'), ...each('e', '10:00', '10:61')],
    strictRefuses: ({ c }) => c === 'a\0',
  },
  {
    title: 'bytes and emoji', on: ['mariadb'],
    sql: ["create table sample (a tinytext, b enum('ok', '👍', '?', 'a\\\\b', 'it''s'), c varchar(5) character set utf8mb3, d int unsigned, e year)".replace('?', '\\?')],
    rows: [...each('a', 'a'.repeat(255), 'a'.repeat(256), 'é'.repeat(127), 'é'.repeat(128)), ...each('b', 'ok', '👍', '?', 'a\\b', "it's", 'no'), ...each('c', 'é', '👍'), ...each('d', 0, -1, 4294967295), ...each('e', 2024, 1800)],
  },
  {
    title: 'types that only the database knows', on: SERVERS,
    sql: (name) => [`create table sample (a ${name === 'postgres' ? 'inet' : 'varchar(5) character set latin1'}, b float4, c date)`],
    rows: [{ a: '::1', b: 1.5, c: '2024-01-31' }, { c: '2024-02-31' }],
    left: [{ a: '👍' }, { b: 1e39 }],
    // PostgreSQL reads every form of a date that the strict dialect takes.
    notes: (name, define) => ['in a', 'in b', ...(define && name === 'postgres' ? [] : ['in c'])],
  },
  {
    title: 'a foreign key of two columns', on: ALL,
    sql: ['create table sample_parent (x integer, y integer, primary key (x, y))', 'insert into sample_parent values (1, 2), (3, 4)', 'create table sample (a integer, b integer not null, foreign key (a, b) references sample_parent (x, y))'],
    rows: [{ a: 1, b: 2 }, { a: 1, b: 4 }, { b: 9 }, { a: null, b: 9 }],
  },
  {
    title: 'a foreign key to a partitioned table', on: ['postgres'],
    sql: ['create table sample_parent (id integer primary key) partition by range (id)', 'create table sample_low partition of sample_parent for values from (0) to (10)', 'create table sample_high partition of sample_parent for values from (10) to (20)', 'insert into sample_parent values (1), (11)', 'create table sample (a integer references sample_parent)'],
    rows: each('a', 1, 11, 2),
  },
  {
    title: 'a foreign key into another database', on: SERVERS,
    sql: ['create schema sample_other', 'create table sample_other.sample_parent (id integer primary key)', 'insert into sample_other.sample_parent values (1)', 'create table sample (a integer, foreign key (a) references sample_other.sample_parent (id))'],
    rows: each('a', 1, 2),
  },
  {
    title: 'an identity that is always generated', on: ['postgres'],
    sql: ['create table sample (id integer generated always as identity primary key, n integer generated always as identity, a text unique)', "insert into sample (a) values ('a')"],
    rows: [{}, { id: 1, a: 'a' }],
    accepted: [{ id: 9, n: 9, a: 'b' }],
  },
  {
    title: 'a table without rowid', on: ['sqlite'], scenes: 'crud',
    sql: ['create table sample (id integer primary key, a text) without rowid', "insert into sample values (1, 'a')"],
    rows: [{ a: 'b' }, { id: 1 }, { id: 2 }],
  },
  {
    title: 'a key with a default', on: ALL, scenes: 'crud',
    sql: ["create table sample (locale varchar(5) default 'en', slug varchar(9), primary key (locale, slug))", "insert into sample (slug) values ('a')"],
    rows: [{ slug: 'a' }, { slug: 'b' }, { slug: 'a', locale: 'de' }],
  },
  {
    title: 'domains', on: ['postgres'],
    sql: ["create type sample_side as enum ('left')", 'create domain sample_hand as sample_side', 'create domain sample_count as smallint not null default 1 check (value > 0)', 'create domain sample_few as sample_count check (value < 5)', 'create table sample (a sample_few, b sample_hand)'],
    rows: [{}, ...each('a', 0, 1, 4, 5, null), ...each('b', 'left', 'up')],
  },
  {
    title: 'a trigger', on: ['sqlite'],
    sql: ['create table sample (a text)', "create trigger \"no\n*/ entry\" before insert on sample begin select raise(abort, 'no'); end"],
    rows: [], left: [{ a: 'a' }], notes: ['the trigger no */ entry'],
  },
];

export const CLEAN_UP = {
  sqlite: ['drop table if exists sample', 'drop table if exists sample_parent'],
  mariadb: ['drop table if exists sample, sample_parent', 'drop schema if exists sample_other'],
  postgres: [
    'drop table if exists sample, sample_parent',
    'drop schema if exists sample_other cascade',
    'drop type if exists sample_side, sample_count cascade',
  ],
};
