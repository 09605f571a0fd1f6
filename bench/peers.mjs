import { isChosen, isQuick, printTable, ratio, runScript, verdict } from './report.mjs';
import { workloads } from './workloads.mjs';

const PROCESSES = isQuick ? 1 : 6;
const MOST_OVER_BEST = 1.25;

const OURS = { scenegate: 'Class', 'scenegate:define': '`Validate.define`' };
const PEERS = { zod: 'Zod, compiled', arktype: 'ArkType', sury: 'Sury' };

const MEAN_AIMS = { 'scenegate:define': { zod: 0.6, arktype: 0.75, sury: 1.25 } };

/** Sury stops at its first error, which is less work than one message for each field. */
const isComparable = (peer, workload) => peer !== 'sury' || !workloads[workload].errors;
const geometricMean = (numbers) =>
  Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);

/** Contenders take turns, each time in a new process. Noise only ever slows one, so the best counts. */
function time(contenders, workload) {
  const best = {};
  for (let round = 0; round < PROCESSES; round++) {
    for (const contender of contenders) {
      const nanoseconds = runScript('measure.mjs', contender, workload);
      best[contender] = Math.min(best[contender] ?? Infinity, nanoseconds);
    }
  }
  return best;
}

function printTimes(times, ours, peers) {
  const rows = Object.entries(times).map(([workload, of]) => {
    const rivals = peers.filter((peer) => isComparable(peer, workload));
    const best = Math.min(...rivals.map((peer) => of[peer]));
    const againstBest = (own) =>
      `${ratio(of[own], best)} ${verdict(of[own] <= best * MOST_OVER_BEST)}`;
    return [
      workload,
      ...ours.map((own) => Math.round(of[own])),
      ...peers.map(
        (peer) => `${Math.round(of[peer])}${rivals.includes(peer) ? '' : ' (one error)'}`,
      ),
      ...ours.map((own) => (rivals.length > 0 ? againstBest(own) : '')),
    ];
  });
  const names = [...ours.map((own) => OURS[own]), ...peers.map((peer) => PEERS[peer])];
  printTable(
    `Nanoseconds a check (target: at most ${MOST_OVER_BEST} times the best peer's time)`,
    ['Workload', ...names, ...ours.map((own) => `${OURS[own]} / best peer`)],
    rows,
  );
}

function printMeans(times, ours, peers) {
  const rows = peers.flatMap((peer) => {
    const shared = Object.keys(times).filter((workload) => isComparable(peer, workload));
    const meanOf = (own) =>
      geometricMean(shared.map((name) => times[name][own] / times[name][peer]));
    const cells = ours.map((own) => {
      const [mean, aim] = [meanOf(own), MEAN_AIMS[own]?.[peer] ?? 1];
      return `${ratio(mean, 1)}, aim ${aim} ${verdict(mean <= aim)}`;
    });
    return shared.length > 0 ? [[PEERS[peer], shared.length, ...cells]] : [];
  });
  printTable(
    "Geometric mean of Scenegate's time over the peer's",
    ['Peer', 'Workloads', ...ours.map((own) => OURS[own])],
    rows,
  );
}

export function benchPeers() {
  const [ours, peers] = [OURS, PEERS].map((group) =>
    Object.keys(group).filter((name) => isChosen('CONTENDER', name)),
  );
  const chosen = Object.keys(workloads).filter((name) => isChosen('WORKLOAD', name));
  const times = Object.fromEntries(chosen.map((name) => [name, time([...ours, ...peers], name)]));
  printTimes(times, ours, peers);
  if (ours.length > 0 && peers.length > 0) printMeans(times, ours, peers);
}

export function benchDynamic() {
  const ways = {
    validatorjs: 'validatorjs',
    'scenegate:make': '`Validate.make` in a handler',
    'scenegate:method': 'Scene method',
    'scenegate:interpreter': 'Interpreter',
  };
  const times = time(Object.keys(ways), 'signup');
  printTable(
    'signup, with no fixed plan or no generated code',
    ['Way', 'Nanoseconds', 'Against validatorjs'],
    Object.entries(ways).map(([way, name]) => [
      name,
      Math.round(times[way]),
      ratio(times.validatorjs, times[way]),
    ]),
  );
}
