import { inspect } from 'node:util';
import { describeRequest } from '../programs/request.js';
import type { Facts } from './facts.js';
import type { Outcome } from './outcome.js';

const show = (value: unknown) => inspect(value, { depth: 8, breakLength: Infinity, compact: true });

function describeOutcome({ verdict, error, errors, output, calls }: Outcome, facts: Facts): string {
  const result = `${verdict}: ${error ?? show(errors ?? output)}`;
  const tellsMore = facts.kind === 'calls' || facts.readings.length > 0;
  return tellsMore ? `${result}; its functions read ${show(calls)}` : result;
}

/** A difference as a person reads it. The first argument of `saw` is left out: it is only a name. */
export function describeDifference(facts: Facts): string {
  const { release, seed, kind, path, program, input, isWarmOnly } = facts;
  const lines = [
    facts.source.replace(/saw\('[^']*', /g, 'saw('),
    `// ${program.server ? `${program.server}: ${describeRequest(input)}` : show(input.data)}`,
    `// before: ${describeOutcome(facts.before, facts)}`,
    `// now:    ${describeOutcome(facts.after, facts)}`,
  ];
  const what = [kind, path, isWarmOnly ? '(not at the first use)' : ''].filter(Boolean).join(' ');
  return `${what}: --release ${release} --seed ${seed} --count 1\n${lines.join('\n').replace(/^/gm, '    ')}\n`;
}
