// Times one contender on one workload, in a process of its own, and prints nanoseconds a call.
//   node measure.mjs CONTENDER[:VARIANT] WORKLOAD
import assert from 'node:assert/strict';
import { isQuick } from './report.mjs';
import { bestOf, timerOf } from './timer.mjs';
import { workloads } from './workloads.mjs';

const [contender, name] = process.argv.slice(2);
const [file, variant = 'default'] = contender.split(':');
const { variants, onlyChecks, stopsAtOneError } = await import(`./contenders/${file}.mjs`);

const withoutExtras = (data) =>
  JSON.parse(JSON.stringify(data, (key, value) => (key === 'extra' ? undefined : value)));
const isMessages = (result) =>
  Array.isArray(result) && result.every((message) => typeof message === 'string');

function verify(call, { inputs, errors, changes, flaws = [] }) {
  for (const input of inputs) {
    const sent = JSON.stringify(input);
    const result = call(input);
    assert.equal(JSON.stringify(input), sent, 'A changed input would spare the next round work.');
    if (errors) {
      assert.ok(isMessages(result), `${contender} gave no messages for ${sent}`);
      assert.equal(result.length, stopsAtOneError ? 1 : errors);
    } else {
      assert.deepEqual(
        result,
        onlyChecks ? input : withoutExtras({ ...input, ...changes?.(input) }),
      );
    }
  }
  for (const flaw of onlyChecks ? [] : flaws) {
    const result = call({ ...inputs[1], ...flaw });
    assert.ok(isMessages(result), `${contender} let ${JSON.stringify(flaw)} pass.`);
  }
}

// The library's shared code first meets other validators, as it has in an app.
const others = Object.entries(workloads).filter(
  ([other, { schema }]) => other !== name && (!onlyChecks || schema === 'signup'),
);
const warmers = others.map(([, other]) =>
  timerOf(variants[variant === 'method' ? 'default' : variant](other), other.inputs),
);
for (let turn = 0; turn < 3; turn++) for (const warm of warmers) await warm(isQuick ? 2 : 6);

const workload = workloads[name];
const call = variants[variant](workload);
verify(call, workload);
const timer = timerOf(call, workload.inputs);
await timer(isQuick ? 60 : 150);
console.log(await bestOf(timer, isQuick ? 20 : 400));
