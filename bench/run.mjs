// pnpm bench [--quick] [SECTION...]
// --quick only shows that a section works. CONTENDER and WORKLOAD narrow `peers`, RULE narrows
// `rules` and CASE narrows `bytes` and `app`; each is a regular expression.
import { cpus } from 'node:os';
import { isLinear, isQuick, printTable, ratio, runScript, verdict } from './report.mjs';

const sections = {
  peers: async () => (await import('./peers.mjs')).benchPeers(),
  shapes: async () => (await import('./shapes.mjs')).benchShapes(),
  app: async () => (await import('./app.mjs')).benchApp(),
  dynamic: async () => (await import('./peers.mjs')).benchDynamic(),
  rules: async () => (await import('./rule-costs.mjs')).benchRules(),
  http: async () => (await import('./http.mjs')).benchHttp(),
  types: async () => (await import('./types.mjs')).benchTypes(),
  bytes: async () => (await import('./bytes.mjs')).benchBytes(),
  'start-up'() {
    const names = ['@scenegate/core', '@scenegate/express', 'zod'];
    const rounds = Array.from({ length: isQuick ? 1 : 15 }, () =>
      names.map((name) => runScript('start-up.mjs', name)),
    );
    const rows = names.map((name, at) => {
      const best = (part) => Math.min(...rounds.map((round) => round[at][part])).toFixed(1);
      return [name, best(0), name.startsWith('@scenegate') ? best(1) : ''];
    });
    printTable('Milliseconds in a new process', ['Package', 'Import', 'First check'], rows);
  },
  growth() {
    const rows = runScript('growth.mjs').map(({ name, small, large }) => [
      name,
      small.toFixed(1),
      large.toFixed(1),
      ratio(large, small),
      verdict(isLinear(small, large)),
    ]);
    printTable(
      'Milliseconds at one size and at ten times that size',
      ['Input', 'Usual', 'Tenfold', 'Growth', 'Linear'],
      rows,
    );
  },
  bundle: async () => (await import('./bundle.mjs')).benchBundle(),
  'fast-paths': async () => (await import('./fast-paths.mjs')).benchFastPaths(),
};

const wanted = process.argv.slice(2).filter((word) => word !== '--quick');
const unknown = wanted.find((name) => !Object.hasOwn(sections, name));
if (unknown !== undefined) {
  console.error(
    `There is no section "${unknown}". Choose from: ${Object.keys(sections).join(', ')}.`,
  );
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
if (isQuick) console.log('A quick run: its figures are rough.');
for (const name of wanted.length > 0 ? wanted : Object.keys(sections)) {
  const start = performance.now();
  await sections[name]();
  console.error(`\n(${name} took ${Math.round((performance.now() - start) / 1000)} s)`);
}
