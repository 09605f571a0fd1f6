import { scenarios } from './scenarios.js';

async function main() {
  // A promise that never settles must not pass for success.
  process.exitCode = 1;
  for (const [name, run] of Object.entries(scenarios)) {
    console.log(name);
    await run();
  }
  process.exitCode = 0;
}

void main();
