import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import '../kit.test-support.js';
import { compileBound } from './bound.js';
import { dayExists, daysSinceEpoch } from './calendar.js';
import { compileDateFormat } from './format.js';
import { isIsoDate, isoInstant } from './iso.js';
import { offsetsOf } from './offsets.js';
import { readDate, readFreely } from './read.js';
import { instantShowing, instantTrulyShowing } from './zone.js';

const HOUR = 3_600_000;
const NAMED = ['Europe/Berlin', 'America/Sao_Paulo', 'Pacific/Apia', 'Australia/Lord_Howe'];
const zones = fc.constantFrom('UTC', 330, ...NAMED);
const padded = (max, width = 2) => fc.nat(max).map((n) => String(n).padStart(width, '0'));
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));
const optional = (part) => fc.oneof(fc.constant(''), part);
/** Half of the texts have one character changed, added or dropped. */
const damaged = (texts) =>
  fc
    .tuple(texts, fc.nat(60), fc.nat(1), fc.constantFrom('', ...'09/:-+.TZ tz٣'))
    .map(([text, at, cut, put]) =>
      at > text.length ? text : text.slice(0, at) + put + text.slice(at + cut),
    );

/** Days on which the clocks of those zones changed. */
const CHANGES = ['2024-03-31', '2024-10-27', '2018-11-04', '2011-12-30', '2024-10-06'];
const year = fc.oneof(padded(9999, 4), fc.constantFrom('0000', '0099', '1900', '2000', '2024'));
const day = fc.oneof(joined(year, '-', padded(13), '-', padded(32)), fc.constantFrom(...CHANGES));
const sign = fc.constantFrom('+', '-');
const offset = joined(sign, padded(25), optional(joined(optional(fc.constant(':')), padded(60))));

test('the calendar agrees with Date on every day of 400 years', () => {
  const wrong = [];
  for (let year = 1801; year <= 2200; year++) {
    for (let month = 0; month <= 13; month++) {
      for (let day = 0; day <= 32; day++) {
        const date = new Date(Date.UTC(year, month - 1, day));
        const exists = date.getUTCMonth() === month - 1;
        const isCounted = !exists || daysSinceEpoch(year, month, day) * 24 * HOUR === +date;
        if (exists !== dayExists(year, month, day) || !isCounted) wrong.push([year, month, day]);
      }
    }
  }
  expect(wrong).toEqual([]);
});

test('an ISO date is the instant that the phrases make of it', () => {
  const fraction = joined('.', fc.stringMatching(/^[0-9]{1,12}$/));
  const seconds = optional(joined(':', padded(60), optional(fraction)));
  const time = joined(fc.constantFrom('T', ' '), padded(24), ':', padded(60), seconds);
  const text = joined(day, optional(joined(time, fc.oneof(fc.constantFrom('', 'Z'), offset))));
  let taken = 0;
  fc.assert(
    fc.property(damaged(text), zones, (text, zone) => {
      const instant = isoInstant(text, zone);
      expect(isIsoDate(text)).toBe(!Number.isNaN(instant) && !text.includes(' '));
      if (Number.isNaN(instant)) return;
      expect(instant).toBe(readFreely(text, { formats: [], zone, isPlain: true }));
      taken++;
    }),
    { numRuns: 5000 },
  );
  expect(taken).toBeGreaterThan(1500);
});

// biome-ignore format: a table
test.each([
  'Y-m-d', 'd/m/Y', 'Ymd', 'j.n.y', 'nj', 'Y-m', 'm-d', 'H:i', 'G:i:s', 'Y-m-d H:i:s', 'Y年n月j日', 'Y\\0m',
  'Y-m-d\\TH:i:sP', 'Y-m-d\\TH:i:s.vp', 'Y-m-d H:i:s.uO',
])('the format %s is read as the general reader reads it', (format) => {
  const loose = (max) => fc.oneof(padded(max), padded(max, 1));
  const anyOffset = fc.oneof(offset, fc.constantFrom('Z', '+00:00', '-00:00', '+0000', '+02:00', '-0530'));
  const letters = {
    Y: year, y: padded(99), m: padded(13), n: loose(13), d: padded(32), j: loose(32), H: padded(24),
    G: loose(24), i: padded(60), s: padded(60), v: padded(999, 3), u: padded(999_999, 6),
    P: anyOffset, p: anyOffset, O: anyOffset, 'Y-m-d': day,
  };
  const text = joined(...format.match(/Y-m-d|\\?./g).map((piece) => letters[piece] ?? piece.at(-1)));
  const read = compileDateFormat(format);
  let taken = 0;
  fc.assert(
    fc.property(damaged(text), zones, (text, zone) => {
      const instant = read.quickly(text, zone);
      if (Number.isNaN(instant)) return;
      expect(instant).toBe(read(text, zone));
      taken++;
    }),
    { numRuns: 1000 },
  );
  expect(taken).toBeGreaterThan(50);
});

describe.each([...NAMED, 'Africa/Casablanca', 'America/Boa_Vista'])('in %s', (zone) => {
  const offsets = offsetsOf(zone);
  const nearChange = fc
    .tuple(fc.constantFrom(...CHANGES, '2000-10-08', '2000-10-15'), fc.nat(192), fc.nat(1))
    .map(([day, steps, early]) => Date.parse(day) + ((steps - 96) * HOUR) / 2 - early);
  const instants = fc.oneof(nearChange, fc.integer({ min: -3e12, max: 4e12 }));

  test('a kept offset is the one that Intl gives', () => {
    fc.assert(
      fc.property(instants, (instant) => offsets.at(instant) === offsets.ask(instant)),
      { numRuns: 1000 },
    );
  });

  test('a time that the clocks showed is found again, at its first showing', () => {
    fc.assert(
      fc.property(instants, (instant) => {
        const shown = instant + offsets.ask(instant);
        const found = instantTrulyShowing(shown, zone);
        expect(found + offsets.ask(found)).toBe(shown);
        expect(found).toBeLessThanOrEqual(instant);
        expect(instantShowing(shown, zone)).toBe(found);
      }),
    );
  });

  // biome-ignore format: a table
  test.each(['now', 'today', '+1 day', '-18 years', '2:30', 'next monday', 'March 5', '2020-01-31 +1 month'])(
    'the bound %s is what reading it afresh gives',
    (text) => {
      const bound = compileBound(text, [], zone);
      fc.assert(
        fc.property(instants, fc.nat(70_000), (start, later) => {
          for (const now of [start, start + later]) {
            expect(bound.at(now)).toBe(readDate(text, { formats: [], zone, now, isBound: true }));
          }
        }),
        { numRuns: 60 },
      );
    },
  );
});

test('Intl is not asked again about days that it has answered for', () => {
  const read = () => CHANGES.map((day) => isoInstant(`${day}T02:30`, 'Europe/Berlin'));
  const first = read();
  const format = vi.spyOn(Intl.DateTimeFormat.prototype, 'format', 'get');
  expect(read()).toEqual(first);
  expect(format).not.toHaveBeenCalled();
  format.mockRestore();
});
