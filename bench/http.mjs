import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import autocannon from 'autocannon';
import { isQuick, median, pathOf, printTable, verdict } from './report.mjs';
import { workloads } from './workloads.mjs';

const [PROCESSES, ROUNDS, WARM_UP, TURN] = isQuick ? [1, 4, 400, 100] : [3, 36, 15_000, 500];
const LEAST_SHARE = 0.94;

/** A fixed number of requests, so that no turn leaves work behind for the next. */
async function load(port, amount) {
  const start = performance.now();
  const result = await autocannon({
    url: `http://127.0.0.1:${port}/signup`,
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(workloads.signup.inputs[1]),
    connections: 16,
    amount,
    sampleInt: 2,
  });
  assert.equal(result.non2xx + result.errors, 0);
  return (amount * 1000) / (performance.now() - start);
}

function permutations(items) {
  if (items.length < 2) return [items];
  return items.flatMap((first) =>
    permutations(items.filter((item) => item !== first)).map((rest) => [first, ...rest]),
  );
}

/** The routes take short turns in every order, so that neither noise nor a neighbour favours one. */
async function turns(framework, validators) {
  const server = fork(pathOf('http-server.mjs'), [framework, ...validators]);
  try {
    const [ports] = await once(server, 'message');
    for (const port of ports) await load(port, WARM_UP);
    const rounds = [];
    const orders = permutations([...ports.keys()]);
    for (let round = 0; round < ROUNDS; round++) {
      const rates = [];
      for (const at of orders[round % orders.length]) rates[at] = await load(ports[at], TURN);
      rounds.push(rates);
    }
    return rounds;
  } finally {
    server.disconnect();
  }
}

export async function benchHttp() {
  const rows = [];
  for (const [framework, ...others] of [
    ['express', 'no rules'],
    ['koa', 'no rules'],
  ]) {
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
        validator === 'scenegate' ? verdict(share >= LEAST_SHARE) : '',
      ]);
    });
  }
  printTable(
    'The sign-up route over loopback',
    ['Framework', 'Validation', 'Requests a second', 'Share', 'At least 94%'],
    rows,
  );
}
