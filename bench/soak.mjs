// A million mixed requests over loopback, half to Express and half to Koa. Fails if the heap grows.
//   node --max-old-space-size=512 --expose-gc soak.mjs [REQUESTS]
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { bodyParser } from '@koa/bodyparser';
import { configure, Validate } from '@scenegate/core';
import * as forExpress from '@scenegate/express';
import * as forKoa from '@scenegate/koa';
import autocannon from 'autocannon';
import express from 'express';
import Koa from 'koa';
import { workloads } from './workloads.mjs';

const ROUNDS = 10;
const TOTAL = Number(process.argv[2] ?? 1_000_000);
const REQUESTS_A_ROUND = TOTAL / ROUNDS / 2;
const ALLOWED_GROWTH_MB = 10;
const ALLOWED_CACHE_MB = 80;

let serial = 0;

class Mixed extends Validate {
  rules = {
    ...workloads.signup.rules,
    'tags.*': ['string', async (_, tag) => tag !== 'bad' || `No ${serial}.`],
    meta: 'array',
  };
  defaults = { newsletter: false };
  sceneJoin(scene) {
    // Now and then a rule that has never been seen, and a closure that holds the request.
    if (++serial % 50 === 0)
      scene.append('name', `not_in:${serial}`).after(() => Boolean(scene.context));
  }
}

function inHandler(data) {
  const rule = serial % 100 === 0 ? [`not_in:${serial}`, () => Boolean(data)] : 'required';
  return Validate.make({ name: rule }).check(data);
}

const apps = [
  express().use(express.json(), forExpress.validate(Mixed, 'join'), (req, res) =>
    res.json(inHandler(req.validated)),
  ),
  new Koa()
    .use(bodyParser())
    .use(forKoa.validate(Mixed, 'join'))
    .use((ctx) => {
      ctx.body = inHandler(ctx.validated);
    })
    .callback(),
];

const [good] = workloads.signup.inputs;
const deep = JSON.parse('['.repeat(80) + ']'.repeat(80));
const bodies = [
  good,
  workloads.rejected.inputs[0],
  { ...good, tags: ['a', 'bad'] },
  { ...good, tags: ['a'] },
  [],
  { ...good, meta: deep },
];
const requests = bodies.map((body, at) => ({
  method: 'POST',
  path: at % 2 ? '/?x[0][y]=1' : '/',
  headers: { 'content-type': 'application/json', 'accept-language': at % 2 ? 'zh' : 'en' },
  body: JSON.stringify(body),
}));

const servers = apps.map((app) => createServer(app).listen(0, '127.0.0.1'));
await Promise.all(servers.map((server) => once(server, 'listening')));

function heapNow() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

/** The plan cache may be at any point of filling up. New settings make it start over. */
function heapWithoutPlans() {
  configure({});
  Validate.make({}).check({});
  return heapNow();
}

const heaps = [];
let first;
for (let round = 0; round < ROUNDS; round++) {
  for (const server of servers) {
    const url = `http://127.0.0.1:${server.address().port}`;
    const result = await autocannon({
      url,
      requests,
      amount: REQUESTS_A_ROUND,
      connections: 10,
      workers: 1,
      sampleInt: 100,
    });
    assert.deepEqual(Object.keys(result.statusCodeStats), ['200', '422']);
    assert.equal(result['2xx'] + result['4xx'], REQUESTS_A_ROUND);
  }
  heaps.push(heapNow());
  first ??= heapWithoutPlans();
}
for (const server of servers) server.close();

console.log(
  `Heap after each ${TOTAL / ROUNDS} requests, in MB: ${heaps.map((heap) => heap.toFixed(1)).join(' ')}`,
);
const last = heapWithoutPlans();
console.log(`Without the plan cache: ${first.toFixed(1)} at first, ${last.toFixed(1)} at last`);
assert.ok(last - first < ALLOWED_GROWTH_MB, 'The heap grew.');
assert.ok(Math.max(...heaps) - first < ALLOWED_CACHE_MB, 'The plan cache grew past its bound.');
