// What one rule, processor or the middleware makes a plain check cost.
import assert from 'node:assert/strict';
import { configure } from '@scenegate/core';
import { allRules } from '../packages/core/dist/modules/rules/all.js';
import { isChosen, isQuick, printTable, ratio, verdict } from './report.mjs';
import { cases, plainCase } from './rule-cases.mjs';
import { NEED_A_SERVICE, SAMPLES } from './rule-samples.mjs';
import { bestOf, timerOf } from './timer.mjs';

const MOST_OVER_PLAIN = 5;

function requireEverySample() {
  const sampled = SAMPLES.map(([rules]) => rules.split('|').at(-1).split(':')[0]);
  const known = new Set([...sampled, ...NEED_A_SERVICE]);
  const missing = Object.keys(allRules).filter((name) => !known.has(name));
  assert.equal(
    missing.length,
    0,
    `Give these rules an example, or a sample in rule-samples.mjs: ${missing.join(', ')}.`,
  );
}

async function inZone({ timezone }, work) {
  if (timezone === undefined) return work();
  configure({ timezone });
  try {
    return await work();
  } finally {
    configure({ timezone: undefined });
  }
}

async function verify({ name, call, inputs }) {
  try {
    for (const input of inputs) assert.equal((await call(input)).city, 'Bergen');
  } catch (cause) {
    throw new Error(`The sample for ${name} does not pass.`, { cause });
  }
}

export async function benchRules() {
  requireEverySample();
  const [plain, ...all] = [plainCase, ...cases].map((one) => ({
    ...one,
    timer: timerOf(one.call, one.inputs, one),
    best: Infinity,
  }));
  // Every case runs, chosen or not, so that shared code has met them all.
  for (const one of [plain, ...all]) await inZone(one, () => verify(one).then(() => one.timer(1)));
  const chosen = all.filter(({ name }) => isChosen('RULE', name));
  // A few chosen cases get more passes, or they would be timed before they were optimized.
  const passes = Math.max(isQuick ? 2 : 12, Math.ceil(60 / (chosen.length + 1)));
  // New settings make every validator start cold, so each zone's cases have all their passes in a row.
  for (const timezone of new Set(chosen.map((one) => one.timezone))) {
    const cases = chosen.filter((one) => one.timezone === timezone);
    await inZone({ timezone }, async () => {
      for (let pass = 0; pass < Math.max(passes, (isQuick ? 20 : 200) / cases.length); pass++) {
        for (const one of cases) {
          one.best = Math.min(one.best, await bestOf(one.timer, isQuick ? 4 : 8));
          plain.best = Math.min(plain.best, await bestOf(plain.timer, 1));
        }
      }
    });
  }
  const isMet = ({ best }) => best <= MOST_OVER_PLAIN * plain.best;
  printTable(
    `A plain six-field check (${Math.round(plain.best)} ns) with one thing added: ${chosen.filter(isMet).length} of ${chosen.length} met`,
    ['Added', 'Nanoseconds', 'Times the plain check', `At most ${MOST_OVER_PLAIN}`],
    chosen
      .sort((a, b) => b.best - a.best)
      .map((one) => [
        one.name,
        Math.round(one.best),
        ratio(one.best, plain.best),
        verdict(isMet(one)),
      ]),
  );
}
