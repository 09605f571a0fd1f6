import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import autocannon from 'autocannon';
import { median, pathOf, printTable } from './report.mjs';
import { workloads } from './workloads.mjs';

const PROCESSES = 3;
const ROUNDS = 5;

async function load(port, seconds) {
  const result = await autocannon({
    url: `http://127.0.0.1:${port}/signup`,
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(workloads.signup.inputs[1]),
    connections: 16,
    pipelining: 4,
    duration: seconds,
    sampleInt: 100,
  });
  assert.equal(result.non2xx + result.errors, 0);
  return result['2xx'] / result.duration;
}

/** The servers take short turns, so that a slow moment of the machine hits them alike. */
async function turns(framework, validators) {
  const servers = validators.map((validator) =>
    fork(pathOf('http-server.mjs'), [framework, validator]),
  );
  try {
    const ports = await Promise.all(
      servers.map(async (server) => (await once(server, 'message'))[0]),
    );
    for (const port of ports) await load(port, 2);
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) {
      const rates = [];
      for (const port of ports) rates.push(await load(port, 0.6));
      rounds.push(rates);
    }
    return rounds;
  } finally {
    for (const server of servers) server.disconnect();
  }
}

export async function benchHttp() {
  const rows = [];
  for (const [framework, ...others] of [['express', 'express-validator'], ['koa']]) {
    const validators = ['none', 'scenegate', ...others];
    const rounds = [];
    for (let count = 0; count < PROCESSES; count++)
      rounds.push(...(await turns(framework, validators)));
    validators.forEach((validator, at) => {
      const share = median(rounds.map((rates) => rates[at] / rates[0]));
      rows.push([
        framework,
        validator,
        Math.round(median(rounds.map((rates) => rates[at]))),
        `${(share * 100).toFixed(1)}%`,
      ]);
    });
  }
  printTable(
    'The sign-up route over loopback',
    ['Framework', 'Validation', 'Requests a second', 'Share'],
    rows,
  );
}
