// Prints the milliseconds that an import takes in a new process, and then the first check.
import { workloads } from './workloads.mjs';

const start = performance.now();
await import(process.argv[2]);
const imported = performance.now();
const { Validate } = await import('@scenegate/core');
const ready = performance.now();
Validate.make(workloads.signup.rules).check(workloads.signup.inputs[0]);
console.log(JSON.stringify([imported - start, performance.now() - ready]));
