// Holds today's code to each release. `pnpm test:releases --help` lists the options.
import { parseArgs } from 'node:util';
import { buildRelease, buildToday, RELEASES, type Release } from './builds.js';
import { compare } from './comparison/compare.js';
import { describeDifference } from './comparison/report.js';
import { CORRECTIONS, correctionOf } from './corrections.js';
import { KNOWN_BREAKS } from './known-breaks.js';
import { buildForOwnTests, runOwnTests } from './own-tests.js';

const COUNT = { usual: 400, quick: 70 };
const SHOWN = 20;
/** The search for the known breaks stops when it has found this many, or has tried this many programs. */
const PROOF = { breaks: 5, programs: 3000 };

const HELP = `Usage: pnpm test:releases [compare] [proof] [tests] [options]

  compare             Compare each release with today's code, on random programs
  proof               Show that the comparison finds what ${RELEASES[1]} broke
  tests               Run each release's own tests against today's code
With none of these, all three run.

  --quick             Only compare, on ${COUNT.quick} programs
  --release <commit>  Only this release: ${RELEASES.join(' or ')}
  --seed <n>          The first program's seed; the next has n + 1 (default 1)
  --count <n>         How many programs for each release (default ${COUNT.usual})
  --against <commit>  Compare with this commit, in place of today's code
  --show <text>       Also print the differences whose correction has this in its name
  --file <text>       Run only the test files that have this in their path`;

const text = { type: 'string' } as const;
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    help: { type: 'boolean' },
    quick: { type: 'boolean' },
    release: text,
    seed: text,
    count: text,
    against: text,
    show: text,
    file: text,
  },
});

function wholeNumber(name: 'seed' | 'count', usual: number): number {
  const value = Number(options[name] ?? usual);
  if (Number.isSafeInteger(value) && value > 0) return value;
  throw new Error(`--${name} must be a whole number, 1 or more.`);
}

const count = (tally: Map<string, number>, key: string) =>
  tally.set(key, (tally.get(key) ?? 0) + 1);

async function compareWith(release: Release): Promise<boolean> {
  const seed = wholeNumber('seed', 1);
  const programs = wholeNumber('count', options.quick ? COUNT.quick : COUNT.usual);
  console.log(`\n${release} and ${options.against ?? "today's code"}, on ${programs} programs`);
  const [verdicts, corrected] = [new Map<string, number>(), new Map<string, number>()];
  const breaks = new Set<string>();
  for await (const facts of compare({
    release,
    before: buildRelease(release),
    after: options.against ? buildRelease(options.against) : buildToday(),
    seed,
    count: programs,
    onVerdict: (verdict) => count(verdicts, verdict),
  })) {
    const name = correctionOf(facts)?.name;
    if (name) {
      count(corrected, name);
      if (options.show && name.includes(options.show)) console.log(describeDifference(facts));
    } else if (!breaks.has(facts.source)) {
      breaks.add(facts.source);
      // Whoever asks for a count of their own is searching, and wants to see them all.
      if (options.count || breaks.size <= SHOWN) console.log(`BREAK ${describeDifference(facts)}`);
    }
  }
  console.log(
    `  Inputs, in the release: ${[...verdicts].map(([key, n]) => `${key} ${n}`).join(', ')}`,
  );
  for (const [name, times] of corrected) console.log(`  Corrected, ${times} times: ${name}`);
  console.log(`  Differences that test/releases/corrections.ts does not cover: ${breaks.size}`);
  return breaks.size === 0;
}

async function findKnownBreaks(): Promise<boolean> {
  const [release, breaker] = RELEASES;
  console.log(`\n${release} and ${breaker}, in search of known breaks`);
  const found = new Set<string>();
  const builds = { before: buildRelease(release), after: buildRelease(breaker) };
  const seed = wholeNumber('seed', 1);
  for await (const facts of compare({ release, ...builds, seed, count: PROOF.programs })) {
    if (correctionOf(facts)) continue;
    for (const [name, matches] of Object.entries(KNOWN_BREAKS)) {
      if (found.has(name) || !matches(facts)) continue;
      found.add(name);
      console.log(`  Found at the seed ${facts.seed}: ${name}`);
    }
    if (found.size >= PROOF.breaks) return true;
  }
  console.log(`  Too few. The programs have become too tame, or a correction covers too much.`);
  return false;
}

function runTestsOf(release: Release): boolean {
  console.log(`\nThe tests of ${release}, against today's code`);
  const results = runOwnTests(release, options.file);
  const listed = CORRECTIONS.flatMap(({ releases, tests = [] }) =>
    releases.includes(release) ? tests : [],
  );
  const tally = new Map<string, number>();
  for (const { name, status, message } of results) {
    const isListed = listed.includes(name);
    count(tally, isListed && status === 'failed' ? 'corrected' : status);
    if (status === 'failed' && !isListed) {
      console.log(
        `BREAK ${name}\n${message.split('\n').slice(0, 12).join('\n').replace(/^/gm, '    ')}\n`,
      );
    }
  }
  const stale = results.filter(
    ({ name }) =>
      listed.includes(name) &&
      results.every((same) => same.name !== name || same.status === 'passed'),
  );
  for (const { name } of stale) console.log(`  Passes, so take it out of corrections.ts: ${name}`);
  console.log(`  ${[...tally].map(([status, n]) => `${n} ${status}`).join(', ') || 'No test ran'}`);
  return !tally.has('failed') && stale.length === 0 && (tally.has('passed') || !!options.file);
}

async function main(): Promise<boolean> {
  const known = ['compare', 'proof', 'tests'];
  const releases = RELEASES.filter((release) => release === (options.release ?? release));
  const isUnderstood = releases.length > 0 && positionals.every((part) => known.includes(part));
  if (options.help || !isUnderstood) {
    console.log(HELP);
    return isUnderstood;
  }
  const onlyCompares = options.quick || options.count || options.against || options.show;
  const parts = positionals.length > 0 ? positionals : onlyCompares ? ['compare'] : known;
  const passed: boolean[] = [];
  if (parts.includes('compare')) {
    for (const release of releases) passed.push(await compareWith(release));
  }
  if (parts.includes('proof')) passed.push(await findKnownBreaks());
  if (parts.includes('tests')) {
    buildForOwnTests();
    passed.push(...releases.map(runTestsOf));
  }
  return passed.every(Boolean);
}

process.exitCode = (await main().catch((error) => console.error(error.message))) ? 0 : 1;
