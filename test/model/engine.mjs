// The build under test and the length of a run. For example:
//   RUNS=20000 SEED=7 CORE=/path/to/packages/core/dist vitest run test/model
import { existsSync } from 'node:fs';

const { CORE, RUNS, SEED = 20261220 } = process.env;
const httpEntry = `${CORE}/${existsSync(`${CORE}/http.js`) ? 'http.js' : 'http/index.js'}`;

export const { configure, Rule, Validate } = await import(
  CORE ? `${CORE}/index.js` : '@scenegate/core'
);
export const { createMiddleware } = await import(CORE ? httpEntry : '@scenegate/core/http');

/** fast-check's settings for a property that usually runs this many times. */
export const settingsFor = (runs) => ({ seed: Number(SEED), numRuns: Number(RUNS ?? runs) });
