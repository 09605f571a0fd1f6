const nines = (whole, places = 0) => '9'.repeat(whole) + (places ? `.${'9'.repeat(places)}` : '');

const whole = (type, bits, isUnsigned = false) => {
  const least = isUnsigned ? 0n : -(2n ** BigInt(bits - 1));
  const most = least + 2n ** BigInt(bits) - 1n;
  return {
    type,
    holds: [`${least}`, `${most}`, 1],
    beyond: [`${least - 1n}`, `${most + 1n}`],
    finer: ['1.5', 2 ** 63],
  };
};

const exact = (type, digits, places) => {
  const most = digits > places ? nines(digits - places, places) : `0${nines(0, places)}`;
  const step = (at) => (at ? `0.${'1'.padStart(at, '0')}` : '1');
  const [holds, beyond] = [[most, step(places)], [`1${'0'.repeat(digits - places)}`]];
  (type.includes('unsigned') ? beyond : holds).push(`-${most}`);
  return { type, holds, beyond, finer: [step(places + 1)] };
};

const text = (type, most, one = '😀') => ({
  type,
  holds: ['a', one.repeat(most)],
  beyond: [one.repeat(most + 1)],
});

const withPlaces = (time, places, digit = '9') =>
  places ? `${time}.${digit.repeat(places)}` : time;
const coarser = (places) =>
  Array.from({ length: places + 1 }, (_, at) => withPlaces('10:00:00', at));

const timeOfDay = (type, places, ...more) => ({
  type,
  holds: [
    '00:00',
    ...coarser(places),
    withPlaces('23:59:59', places),
    withPlaces('24:00:00', places, '0'),
    ...more,
  ],
  beyond: ['24:00:01', '25:00', '10:60', '-01:00', '10:00:00+16:00'],
  finer: [withPlaces('10:00:00', places + 1), '10:00\n'],
});

const span = (type, places) => ({
  type,
  holds: [
    '00:00',
    '99:00',
    ...coarser(places),
    withPlaces('838:59:59', places),
    withPlaces('-838:59:59', places),
  ],
  beyond: ['839:00:00', '-839:00:00', '10:60'],
  finer: [withPlaces('10:00:00', places + 1)],
});

const MOMENTS = ['0001-01-01T00:00:00Z', '9999-12-31T23:59:59.999Z', '2024-02-29T10:00:00.123456Z'];
const moment = (type, ...beyond) => ({ type, holds: MOMENTS, beyond });
const unixTime = (type) => ({
  type,
  holds: ['1970-01-01T00:00:01Z', '2038-01-19T03:14:07.999Z'],
  beyond: ['1969-12-31T23:59:59Z', '2038-01-19T03:14:08Z'],
  finer: ['1970-01-01T00:00:00.5Z'],
});

const day = {
  type: 'date',
  holds: ['0001-01-01', '9999-12-31', '2024-02-29'],
  beyond: ['2023-02-29'],
};
const double = (type) => ({
  type,
  holds: [
    Number.MAX_VALUE,
    -Number.MAX_VALUE,
    Number.MIN_VALUE,
    '1.7976931348623157e308',
    '0.30000000000000004',
  ],
  beyond: ['1.8e308'],
});
const single = (type) => ({ type, holds: [3.4028234e38, -3.4028234e38, 1.4e-45], left: [3.5e38] });
const flag = { type: 'boolean', holds: [true, false], beyond: ['128'] };
const UUIDS = ['00000000-0000-0000-0000-000000000000', 'ffffffff-ffff-ffff-ffff-ffffffffffff'];
const uuid = { type: 'uuid', holds: UUIDS, beyond: [`${UUIDS[1]}f`] };
const json = (type) => ({ type, holds: ['{}', '[1e308]', '"\\ud83d\\ude00"'], beyond: ['{'] });

const MYSQL_INTEGERS = { tinyint: 8, smallint: 16, mediumint: 24, int: 32, bigint: 64 };

/**
 * By database, the edges of each type. The class and the table both take what a column `holds`, and
 * both refuse what is `beyond` it. The class refuses what is `finer`, which the table may round. It
 * takes what is `left` to the table to refuse, and says so in a comment.
 */
// biome-ignore format: a table
export const COLUMN_EDGES = {
  postgres: [
    whole('smallint', 16), whole('integer', 32), whole('bigint', 64),
    exact('numeric(4,2)', 4, 2), exact('numeric(30)', 30, 0), exact('numeric(3,3)', 3, 3), exact('numeric(1000,692)', 1000, 692),
    { type: 'numeric(1000)', holds: [nines(1000)], left: [nines(1001)] },
    { type: 'numeric', holds: [nines(2000, 2000)], left: ['1e200000'] },
    { type: 'numeric(2,-3)', holds: ['99000'], left: ['100000'] },
    { type: 'numeric(2,4)', holds: ['0.0099'], left: ['0.01'] },
    single('real'), double('double precision'),
    text('char(3)', 3), text('varchar(300)', 300), { type: 'text', holds: ['😀'.repeat(70_000)], beyond: ['a\0'] },
    { ...day, beyond: [...day.beyond, '0000-01-01'] },
    ...['timestamp', 'timestamp(0)', 'timestamptz', 'timestamptz(3)'].map((type) => moment(type)),
    timeOfDay('time', 6), timeOfDay('time(0)', 0), timeOfDay('time(2)', 2), timeOfDay('time(3)', 3),
    timeOfDay('timetz', 6, '10:00:00+15:59', '10:00-15', '10:00:00.5Z'),
    flag, uuid, json('json'), json('jsonb'),
    { type: 'bigint[]', holds: [['9223372036854775807']], beyond: [['9223372036854775808']] },
    { type: 'time(3)[]', holds: [['10:00:00.123']], beyond: [['25:00']] },
    { type: 'interval', holds: ['178956970 years'], left: ['178956971 years'] },
    { type: 'money', holds: ['92233720368547758.07'], left: ['92233720368547758.08'] },
    { type: 'bit(2)', holds: ['00', '11'], left: ['111'] },
  ],
  mariadb: [
    ...Object.entries(MYSQL_INTEGERS).flatMap(([type, bits]) => [whole(type, bits), whole(`${type} unsigned`, bits, true)]),
    whole('bigint zerofill', 64, true), whole('tinyint(1) unsigned', 8, true),
    exact('decimal', 10, 0), exact('decimal(65,30)', 65, 30), exact('decimal(3,3)', 3, 3), exact('decimal(5,2) unsigned', 5, 2),
    exact('float(5,2)', 5, 2), exact('double(12,4)', 12, 4), single('float'), double('double'),
    text('char(255)', 255), text('varchar(300)', 300), text('tinytext', 63), text('text', 65_535, 'a'), text('text', 16_383),
    day, ...['datetime', 'datetime(6)'].map((type) => moment(type, '9999-12-31T23:59:59-14:00')),
    unixTime('timestamp null'), unixTime('timestamp(3) null'),
    span('time', 0), span('time(1)', 1), span('time(3)', 3), span('time(6)', 6),
    { type: 'year', holds: [1901, 2155], beyond: [1900, 2156] },
    flag, uuid, json('json'),
    { type: 'bit(8)', holds: [0, 255], left: [256] },
    { type: 'varbinary(2)', holds: ['ab'], left: ['abc'] },
  ],
  // SQLite stores anything, so only the class refuses.
  sqlite: [
    { type: 'integer', holds: [Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER], beyond: ['9007199254740993'] },
    whole('bigint', 64), whole('int8', 64), exact('decimal(4,2)', 4, 2), double('real'), text('varchar(3)', 3),
    day, moment('datetime'), timeOfDay('time', 6), timeOfDay('time(3)', 3), flag,
  ],
};
