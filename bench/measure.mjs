// Times one contender on one workload, in a process of its own, and prints nanoseconds a call.
//   node measure.mjs CONTENDER[:VARIANT] WORKLOAD
import assert from 'node:assert/strict';
import { workloads } from './workloads.mjs';

const [contender, workloadName] = process.argv.slice(2);
const [file, variant = 'default'] = contender.split(':');
const { variants, onlyChecks } = await import(`./contenders/${file}.mjs`);
const workload = workloads[workloadName];
const { inputs } = workload;
const call = variants[variant](workload);

for (const input of inputs) {
  const result = await call(input);
  assert.equal(Array.isArray(result) ? result.length : 0, workload.errors, JSON.stringify(result));
  if (workload.errors > 0 || onlyChecks) continue;
  const { page, size } = workload.casts
    ? { page: Number(input.page), size: Number(input.size) }
    : {};
  const clean = JSON.stringify({ ...input, page, size }, (key, value) =>
    key === 'extra' ? undefined : value,
  );
  assert.deepEqual(result, JSON.parse(clean));
}

// Results are kept, so that the compiler cannot leave out the work of building them.
const kept = new Array(inputs.length);

function runSync(rounds) {
  for (let round = 0; round < rounds; round++) {
    for (let at = 0; at < inputs.length; at++) kept[at] = call(inputs[at]);
  }
}

async function runAsync(rounds) {
  for (let round = 0; round < rounds; round++) {
    for (let at = 0; at < inputs.length; at++) kept[at] = await call(inputs[at]);
  }
}

const run = call(inputs[0]) instanceof Promise ? runAsync : runSync;

async function sample(milliseconds) {
  const start = performance.now();
  let calls = 0;
  while (performance.now() - start < milliseconds) {
    await run(8);
    calls += 8 * inputs.length;
  }
  return ((performance.now() - start) * 1e6) / calls;
}

await sample(300);
const samples = [];
for (let count = 0; count < 7; count++) samples.push(await sample(50));
console.log(samples.sort((a, b) => a - b)[3]);
