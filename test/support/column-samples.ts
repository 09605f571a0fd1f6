const UUID = '0192e4b9-92eb-7aec-8707-1becfb1e3eb7';
export const MOMENT = new Date('2024-01-01T08:00:00Z');

// biome-ignore format: a table
const VALUES = {
  text: ['ada', 'ADA', 'ada ', 'ada      ', ' ada', 'adá', 'ada\0', 'a\0da', 'ad', 'a%', 'ß', 'ss', '😀', '😁', '\ud800', '\ufffd', "o'k", 'a\\', '?', '$1', '5', '05', 5, 0],
  number: [5, '5', '05', '+5', ' 5', '5 ', '5.0', 5.4, '5.4', '4.996', '5e0', '500e-2', '5x', 'x', '5\0', 0, '0', '-0', '1e-60', 0.1, '0.1', '0.10', 7, 70000, '1e39', '1e400', 'NaN', '9007199254740993', '9007199254740992', '99999999999999999999', 1e30],
  date: ['2024-01-01', '2024-1-1', '2024/01/01', '20240101', 'January 1, 2024', '2024-01-01 08:00:00', '2024-01-01T08:00', '2024-01-01 08:00:00.2', '2024-01-01T08:00:00Z', '2024-01-01T09:00:00+01:00', 'Mon, 01 Jan 2024 08:00:00 GMT', '2024-01-01 13:45:00', '2024-01-02', '2024-02-31', '2024-01-01x', 'x', 5, MOMENT, new Date(+MOMENT + 200), new Date(0)],
  time: ['10:00:00', '10:00', '10:00:00.2', '10:00 AM', '10:00x', '25:61', '11:00', 'x'],
  other: [UUID, UUID.toUpperCase(), UUID.replaceAll('-', ''), `{${UUID}}`, `${UUID}0`, '10.0.0.1', '10.0.0.1/32', '10.0.0.256', '::1', '0:0:0:0:0:0:0:1', 'low', 'LOW', 'high', '{a,b}', '{"a": 1}', '{"a":1}', '1 day', '24:00:00', 't', 'yes', '1', 1, 0, 'x', '😀', 'x\0'],
};

const text = (type) => [type, ['ada', 'ß', '\ufffd', '😀', '5'], VALUES.text];
const number = (type) => [type, [5, 0, 0.1, '9007199254740993'], VALUES.number];
const date = (type) => [type, ['2024-01-01', '2024-01-01 08:00:00', MOMENT], VALUES.date];
const time = (type) => [type, ['10:00:00'], VALUES.time];
const other = (type, ...rows) => [type, rows, VALUES.other];

/** By database: a column's type, the rows to offer it, and the values to look for. */
// biome-ignore format: a table
export const COLUMN_SAMPLES = {
  sqlite: [
    ...['text', 'text collate nocase', 'text collate rtrim', 'blob'].map(text),
    ...['integer', 'decimal(5,2)', 'blob'].map(number),
    ['real', [5, 0, 0.1], VALUES.number],
    date('datetime'),
    other('boolean', true),
  ],
  postgres: [
    ...['text', 'varchar(4)', 'char(4)', 'citext', 'text collate "C"', 'lookup_word'].map(text),
    ...['smallint', 'bigint', 'real', 'double precision', 'numeric', 'numeric(5,2)', 'lookup_price'].map(number),
    ...['date', 'timestamp', 'timestamp(0)', 'timestamptz', 'timestamptz(0)'].map(date),
    ...['time', 'time(0)'].map(time),
    other('uuid', UUID),
    other('inet', '10.0.0.1', '::1'),
    other('boolean', true),
    other('lookup_level', 'low'),
    other('lookup_grade', 'low'),
    other('text[]', '{a,b}'),
    other('jsonb', '{"a":1}'),
    other('interval', '1 day'),
    other('bytea', 'low'),
  ],
  mariadb: [
    ...['general_ci', 'unicode_ci', 'bin', 'nopad_bin'].map((one) => text(`varchar(4) collate utf8mb4_${one}`)),
    ...['char(4)', 'varchar(9) character set latin1', 'varchar(9) character set utf8mb3', 'varbinary(9)'].map(text),
    ...['smallint', 'bigint unsigned', 'float', 'double', 'decimal(5,2)'].map(number),
    ...['date', 'datetime', 'datetime(3)', 'timestamp null'].map(date),
    time('time'),
    other('uuid', UUID),
    other('inet6', '::1'),
    other('boolean', true),
    other("enum('high', 'low')", 'low'),
  ],
};

export const POSTGRES_TYPES = `
  drop type if exists lookup_level cascade;
  drop domain if exists lookup_word, lookup_price cascade;
  create type lookup_level as enum ('low', 'high');
  create domain lookup_rank as lookup_level;
  create domain lookup_grade as lookup_rank;
  create domain lookup_word as citext check (length(value) < 4);
  create domain lookup_price as numeric(5,2)`;
