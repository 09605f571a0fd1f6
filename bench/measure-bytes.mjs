// Sends one body through the middleware and prints its time and its reply, or where the time went.
//   node measure-bytes.mjs CASE BYTES [profile]
import { Session } from 'node:inspector/promises';
import { basename } from 'node:path';
import { configure, Validate } from '@scenegate/core';
import { validate } from '@scenegate/express';
import { byteCases } from './byte-cases.mjs';
import { replyOf, requestOf } from './express-like.mjs';
import { isQuick } from './report.mjs';

const [name, bytes, mode] = process.argv.slice(2);
const { body, ...fields } = byteCases[name];

// The count of values is not to end a check early: bytes are what is measured.
configure({
  limits: { maxValues: 5_000_000 },
  database: { lookUp: async ({ probes }) => probes.map(() => true) },
});
Validate.extendDependent(
  'differs_from',
  (_field, value, [other], run) => value !== run.getData(other),
);

const middleware = validate(
  class extends Validate {
    constructor() {
      super();
      Object.assign(this, fields);
    }
  },
);
const json = JSON.stringify(body(Number(bytes)));
const newRequest = () => requestOf({ body: JSON.parse(json) });

async function time() {
  const best = { milliseconds: Infinity };
  const deadline = performance.now() + (isQuick ? 50 : 150);
  for (let turn = 0; turn < 2 || performance.now() < deadline; turn++) {
    const request = newRequest();
    const start = performance.now();
    const reply = await replyOf(middleware, request);
    best.milliseconds = Math.min(best.milliseconds, performance.now() - start);
    Object.assign(best, { status: reply.status, replyBytes: Buffer.byteLength(reply.body) });
  }
  return best;
}

async function topFrames() {
  const [session, request] = [new Session(), newRequest()];
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.start');
  await replyOf(middleware, request);
  const { nodes, samples } = (await session.post('Profiler.stop')).profile;
  const hits = new Map();
  for (const { callFrame, hitCount } of nodes) {
    const { functionName, url, lineNumber } = callFrame;
    const frame = `${functionName || '(anonymous)'}${url && ` ${basename(url)}:${lineNumber + 1}`}`;
    hits.set(frame, (hits.get(frame) ?? 0) + hitCount);
  }
  return [...hits]
    .sort((a, b) => b[1] - a[1])
    .slice(0, 5)
    .map(([frame, count]) => [frame, `${Math.round((100 * count) / samples.length)}%`]);
}

console.log(JSON.stringify(await (mode === 'profile' ? topFrames() : time())));
