// What each rule for dates and formats adds to a check, beside the general code that it spares.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { configure, Validate } from '@scenegate/core';
import { build } from 'esbuild';
import { isQuick, pathOf, printTable } from './report.mjs';

const ZONE = 'Europe/Berlin';
const two = (i) => String(10 + (i % 18));
const day = (i) => `2131-0${1 + (i % 9)}-${two(i)}`;

/** Core does not export its general code, so that is built from the source. */
async function loadGeneralCode() {
  const files = ['dates/format', 'dates/offsets', 'dates/read', 'rules/email', 'rules/url-syntax'];
  const contents = files.map((file) => `export * from './${file}.ts';`).join('');
  const stdin = { contents, resolveDir: pathOf('../packages/core/src') };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

function listCases({ compileDateFormat, offsetsOf, readFreely, isRfcAddress, parseUrl }) {
  const require = createRequire(new URL('../packages/core/', import.meta.url));
  const library = require('validator');
  const { getTimezone } = require('countries-and-timezones');
  const freely = (text, zone = 'UTC') => readFreely(text, { formats: [], zone, now: Date.now() });
  const formatted = (format, value, zone = 'UTC') => {
    const read = compileDateFormat(format);
    return { rule: `date_format:${format}`, value, zone, general: (text) => read(text, zone) };
  };
  const after = (bound, zone, written = bound) => ({
    rule: `after:${bound}`,
    value: day,
    zone,
    general: (text) => freely(text, zone) > freely(written, zone),
  });
  const offsetByIntl = (text) => offsetsOf(ZONE).ask(Date.parse(text));
  // biome-ignore format: a table
  return [
    { rule: 'email', value: (i) => `person${i}@example.org`, general: isRfcAddress },
    { rule: 'url', value: (i) => `https://example.org/guests/${i}`, general: (text) => parseUrl(text, true) },
    { rule: 'uuid', value: (i) => `3f2b8c1e-5d4a-4b6f-9c7d-0123456789${two(i)}`, general: (text) => library.isUUID(text, 'loose') },
    { rule: 'ulid', value: (i) => `01HZX3K9Q4T7VBN2M8RC5DWE${two(i)}`, general: library.isULID },
    { rule: 'ip', value: (i) => `192.168.${i}.17`, general: library.isIP },
    { rule: 'ipv4', value: (i) => `192.168.${i}.17`, general: (text) => library.isIP(text, 4) },
    { rule: 'ipv6', value: (i) => `2001:db8::8a2e:370:${i}`, general: (text) => library.isIP(text, 6) },
    { rule: 'mac_address', value: (i) => `00:1b:44:11:3a:${two(i)}`, general: (text) => library.isMACAddress(text, { eui: '48' }) },
    { rule: 'hex_color', value: (i) => `#a0b1${two(i)}`, general: library.isHexColor },
    { rule: 'mobile', value: (i) => `138001380${two(i)}`, general: (text) => library.isMobilePhone(text, 'zh-CN') },
    { rule: 'id_card', value: () => '11010519491231002X', general: (text) => library.isIdentityCard(text, 'zh-CN') },
    { rule: 'timezone', value: (i) => (i % 2 ? ZONE : 'America/New_York'), general: getTimezone },
    { rule: 'json', value: (i) => `{"page":${i},"tags":["a","b"]}`, general: JSON.parse },
    { rule: 'regex:/^[A-Z]{2}-\\d{4}$/', value: (i) => `AB-10${two(i)}`, general: (text) => /^[A-Z]{2}-\d{4}$/u.test(text) },
    { rule: 'numeric', value: (i) => `${i}.25`, general: (text) => library.isFloat(text) },
    { rule: 'date', value: day, general: freely },
    { rule: 'date', value: (i) => `${day(i)}T10:30:00.000Z`, general: freely },
    { rule: 'string', cast: 'date', value: day, general: (text) => new Date(freely(text)) },
    formatted('Y-m-d', day),
    formatted('Y-m-d', day, ZONE),
    formatted('d/m/Y', (i) => `${two(i)}/03/2031`),
    formatted('H:i', (i) => `09:${two(i)}`),
    formatted('Y-m-d H:i:s', (i) => `${day(i)} 10:30:00`),
    after('from', 'UTC', '2030-01-01'),
    after('2030-01-01', 'UTC'),
    { ...after('2030-01-01', ZONE), general: offsetByIntl, against: ' (one `Intl` call)' },
    after('today', ZONE),
    after('now', ZONE),
    after('-18 years', ZONE),
  ];
}

/** Gives a function that times one batch, in nanoseconds a call. Results are kept, so none is skipped. */
function timer(call, inputs, rounds) {
  const kept = new Array(inputs.length);
  return () => {
    const start = performance.now();
    for (let round = 0; round < rounds; round++) {
      for (let at = 0; at < inputs.length; at++) kept[at] = call(inputs[at]);
    }
    return ((performance.now() - start) * 1e6) / (rounds * inputs.length);
  };
}

function checkTimer(rule, cast, inputs) {
  const rules = { from: 'required|string', value: `required|${rule}` };
  const checker = Object.assign(new Validate(), { rules }, cast && { casts: { value: cast } });
  for (const input of inputs) assert.ok(checker.safeCheck(input).success, rule);
  return timer((input) => checker.safeCheck(input), inputs, 40);
}

/** The timers take turns. Noise only ever slows one, so the best batch counts. */
function best(timers, turns) {
  const batches = Array.from({ length: turns }, () => timers.map((time) => time()));
  return timers.map((_, at) => Math.min(...batches.map((batch) => batch[at])));
}

function measure({ rule, cast, value, zone = 'UTC', general, against = '' }, turns) {
  configure({ timezone: zone });
  const rows = Array.from({ length: 64 }, (_, i) => ({ from: '2030-01-01', value: value(i) }));
  const inputs = JSON.parse(JSON.stringify(rows));
  const [plain, ruled, slow] = best(
    [
      checkTimer('string', undefined, inputs),
      checkTimer(rule, cast, inputs),
      timer((input) => general(input.value), inputs, 2),
    ],
    turns,
  );
  const name = cast ? `The \`${cast}\` cast` : `\`${rule}\``;
  return [name, value(1), zone, Math.round(ruled - plain), `${Math.round(slow)}${against}`];
}

export async function benchFastPaths() {
  const cases = listCases(await loadGeneralCode());
  // Every rule runs first, so that shared code has met them all, as it has in an app.
  for (const one of cases) measure(one, 10);
  printTable(
    'Nanoseconds that a rule adds to a check',
    ['Rule', 'Value', 'Zone', 'Fast path', 'General code'],
    cases.map((one) => measure(one, isQuick ? 5 : 100)),
  );
  configure({ timezone: undefined });
}
