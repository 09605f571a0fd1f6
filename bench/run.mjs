// pnpm bench [checks] [dynamic] [start-up] [http]
import { cpus } from 'node:os';
import { benchHttp } from './http.mjs';
import { median, printTable, runScript } from './report.mjs';
import { workloads } from './workloads.mjs';

const PROCESSES = 3;

/** Contenders take turns, each time in a new process. */
function time(contenders, workload) {
  const rounds = Array.from({ length: PROCESSES }, () =>
    contenders.map((contender) => runScript('measure.mjs', contender, workload)),
  );
  return contenders.map((_, at) => median(rounds.map((round) => round[at])));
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
    const [pattern, library] = time(['email:pattern', 'email:library'], 'signup');
    console.log(
      `\nThe email rule's own pattern is ${ratio(library, pattern)} as fast as the library.`,
    );
  },
  'start-up'() {
    const rows = ['@scenegate/core', '@scenegate/express', 'zod', 'valibot', '@vinejs/vine'].map(
      (name) => {
        const runs = Array.from({ length: 9 }, () => runScript('start-up.mjs', name));
        const [importing, first] = [0, 1].map((at) =>
          median(runs.map((run) => run[at])).toFixed(1),
        );
        return [name, importing, name.startsWith('@scenegate') ? first : ''];
      },
    );
    printTable('Milliseconds in a new process', ['Package', 'Import', 'First check'], rows);
  },
  http: benchHttp,
};

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
const wanted = process.argv.slice(2);
for (const name of wanted.length > 0 ? wanted : Object.keys(sections)) await sections[name]();
