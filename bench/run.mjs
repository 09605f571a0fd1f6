// pnpm bench [checks] [dynamic] [start-up] [growth] [bundle] [fast-paths] [http]
import { cpus } from 'node:os';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { benchFastPaths } from './fast-paths.mjs';
import { benchHttp } from './http.mjs';
import { pathOf, printTable, runScript } from './report.mjs';
import { workloads } from './workloads.mjs';

const PROCESSES = 5;

/** Contenders take turns, each time in a new process. Noise only ever slows one, so the best counts. */
function time(contenders, workload) {
  const rounds = Array.from({ length: PROCESSES }, () =>
    contenders.map((contender) => runScript('measure.mjs', contender, workload)),
  );
  return contenders.map((_, at) => Math.min(...rounds.map((round) => round[at])));
}

const ratio = (theirs, ours) => `${(theirs / ours).toFixed(2)}x`;

const sections = {
  checks() {
    const rows = Object.keys(workloads).map((workload) => {
      const times = time(['scenegate', 'zod', 'valibot', 'vinejs', 'ajv', 'by-hand'], workload);
      const [ours, zod, valibot, vine, ajv] = times;
      return [
        workload,
        ...times.map(Math.round),
        ratio(Math.min(zod, valibot, vine), ours),
        ratio(ajv, ours),
      ];
    });
    const header = ['Workload', 'Scenegate', 'Zod', 'Valibot', 'VineJS', 'Ajv', 'By hand'];
    printTable(
      'Nanoseconds a check',
      [...header, 'Against the best of three', 'Against Ajv'],
      rows,
    );
  },
  dynamic() {
    const ways = {
      validatorjs: 'validatorjs',
      'scenegate:make': '`Validate.make` in a handler',
      'scenegate:method': 'Scene method',
      'scenegate:interpreter': 'Interpreter',
    };
    const times = time(Object.keys(ways), 'signup');
    const rows = Object.values(ways).map((way, at) => [
      way,
      Math.round(times[at]),
      ratio(times[0], times[at]),
    ]);
    printTable(
      'signup, with no fixed plan or no generated code',
      ['Way', 'Nanoseconds', 'Against validatorjs'],
      rows,
    );
  },
  'start-up'() {
    const names = ['@scenegate/core', '@scenegate/express', 'zod', 'valibot', '@vinejs/vine'];
    const rounds = Array.from({ length: 15 }, () =>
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
    ]);
    printTable(
      'Milliseconds at one size and at ten times that size',
      ['Input', 'Usual', 'Tenfold', 'Growth'],
      rows,
    );
  },
  async bundle() {
    const stdin = { contents: "export * from '@scenegate/core'", resolveDir: pathOf('.') };
    const options = {
      stdin,
      bundle: true,
      minify: true,
      splitting: true,
      format: 'esm',
      outdir: '.',
      write: false,
    };
    const { outputFiles } = await build(options);
    const kilobytes = (files) =>
      [(bytes) => bytes, gzipSync].map((pack) =>
        Math.round(files.reduce((sum, { contents }) => sum + pack(contents).length, 0) / 1024),
      );
    const atOnce = outputFiles.filter(({ path }) => /(?:stdin|chunk-\w+)\.js$/.test(path));
    printTable(
      'Kilobytes of core in a browser',
      ['Part', 'Minified', 'Gzipped'],
      [
        ['Loaded at once', ...kilobytes(atOnce)],
        ['With the lazy chunks for file rules', ...kilobytes(outputFiles)],
      ],
    );
  },
  'fast-paths': benchFastPaths,
  http: benchHttp,
};

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
const wanted = process.argv.slice(2);
for (const name of wanted.length > 0 ? wanted : Object.keys(sections)) await sections[name]();
