import { fork } from 'node:child_process';
import { once } from 'node:events';
import { transformSync } from '@swc/core';
import type { Release } from '../builds.js';
import { casesOf } from '../programs/generate.js';
import { mended } from '../programs/inputs.js';
import type { Case } from '../programs/program.js';
import { requestOf } from '../programs/request.js';
import { writeProgram } from '../programs/source.js';
import { type Difference, differencesOf } from './differences.js';
import { type Facts, factsOf } from './facts.js';
import type { Job, Outcome } from './outcome.js';
import { shrink } from './shrink.js';

/** Code is generated from a plan's third use. */
const WARM = 3;
const PATIENCE_MS = 60_000;

async function startRunner(bundle: string) {
  const child = fork(new URL('runner.ts', import.meta.url), [bundle], {
    env: { ...process.env, NODE_NO_WARNINGS: '1' },
  });
  let waiting: { resolve(outcomes: Outcome[]): void; reject(error: Error): void; job?: Job };
  const reply = (job?: Job) =>
    new Promise<Outcome[]>((resolve, reject) => {
      waiting = { resolve, reject, job };
    });
  child.on('message', (outcomes: Outcome[]) => waiting.resolve(outcomes));
  child.on('exit', () => {
    const { source, input } = waiting.job ?? { source: 'its own start' };
    waiting.reject(new Error(`${bundle} crashed or hung on\n${source}\n${JSON.stringify(input)}`));
  });
  await reply();
  return {
    run(job: Job): Promise<Outcome[]> {
      const timer = setTimeout(() => child.kill('SIGKILL'), PATIENCE_MS);
      child.send(job);
      return reply(job).finally(() => clearTimeout(timer));
    },
    async stop() {
      if (!child.connected) return;
      child.disconnect();
      await once(child, 'exit');
    },
  };
}

const sourceOf = ({ program, input }: Case) => writeProgram(program, input.pathId ? '/:id' : '/');

const compileDecorators = (source: string) =>
  transformSync(source, {
    swcrc: false,
    isModule: false,
    jsc: {
      target: 'es2022',
      parser: { syntax: 'typescript', decorators: true },
      transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: true },
    },
  }).code;

function jobOf(one: Case, uses: number): Job {
  const { server, controller } = one.program;
  const source = controller ? compileDecorators(sourceOf(one)) : sourceOf(one);
  return { source, server, input: server ? requestOf(one.input) : one.input.data, uses };
}

export interface Comparison {
  release: Release;
  /** The paths of the two bundles. */
  before: string;
  after: string;
  /** Each program has a seed of its own: this one, the next, and so on. */
  seed: number;
  count: number;
  /** Is given the release's verdict on each input. */
  onVerdict?(verdict: Outcome['verdict']): void;
}

const isSame = (a: Difference, b: Difference) => a.kind === b.kind && a.path === b.path;

/** Runs random programs on both builds, and yields each difference in its smallest form. */
export async function* compare(comparison: Comparison): AsyncGenerator<Facts> {
  const { release, seed: firstSeed, count, onVerdict } = comparison;
  const runners = await Promise.all([comparison.before, comparison.after].map(startRunner));

  async function observe(one: Case, uses: number) {
    const job = jobOf(one, uses);
    const [befores, afters] = await Promise.all(runners.map((runner) => runner.run(job)));
    return befores.slice(0, afters.length).map((before, at) => ({
      before,
      after: afters[at],
      differences: differencesOf(before, afters[at]),
    }));
  }

  async function shrinkWhile(one: Case, uses: number, isWanted: (found: Difference) => boolean) {
    const look = async (candidate: Case) => {
      const last = (await observe(candidate, uses)).at(-1);
      const difference = last?.differences.find(isWanted);
      return last && difference && { before: last.before, after: last.after, difference };
    };
    const smallest = await shrink(one, async (candidate) => !!(await look(candidate)));
    const seen = await look(smallest);
    if (!seen) throw new Error(`This program differs only now and then:\n${sourceOf(smallest)}`);
    return { smallest, ...seen };
  }

  async function smallestForm(one: Case, wanted: Difference, uses: number, seed: number) {
    let found = await shrinkWhile(one, uses, (other) => isSame(other, wanted));
    // One error hides the next, so between two refusals the cause may lie with another field.
    if (found.before.verdict === 'fails' && found.after.verdict === 'fails') {
      found = await shrinkWhile(found.smallest, uses, () => true);
    }
    const { smallest, difference, before, after } = found;
    const source = sourceOf(smallest);
    return factsOf(smallest, difference, {
      release,
      seed,
      source,
      before,
      after,
      isWarmOnly: uses > 1,
    });
  }

  try {
    for (let seed = firstSeed; seed < firstSeed + count; seed++) {
      const met: Difference[] = [];
      const cases = casesOf(release, seed);
      const inputs = cases.map(({ input }) => input);
      for (const one of cases) {
        const uses = await observe(one, WARM);
        const { verdict, errors = {} } = uses[0].before;
        onVerdict?.(verdict);
        if (verdict === 'does not start') break;
        const input = inputs.includes(one.input) && mended(one.input, Object.keys(errors), inputs);
        if (input) cases.push({ ...one, input });
        for (const [at, { differences }] of uses.entries()) {
          for (const difference of differences) {
            if (met.some((other) => isSame(other, difference))) continue;
            met.push(difference);
            yield await smallestForm(one, difference, at + 1, seed);
          }
        }
      }
    }
  } finally {
    await Promise.all(runners.map((runner) => runner.stop()));
  }
}
