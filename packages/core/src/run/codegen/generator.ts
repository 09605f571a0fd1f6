import type { Plan } from '../../plan/plan.js';
import { reachOf } from '../../plan/reach.js';
import { transformsIn } from '../../plan/transforms/sweep.js';
import { isContainer } from '../../values/containers.js';
import type { RunOptions } from '../options.js';
import { adopt, type Walker } from '../pipeline.js';
import { absorbStop, type Outcome, resultOf } from '../result.js';
import type { Run } from '../run.js';
import { SweepEmitter } from './emit-sweep.js';
import { WalkEmitter } from './emit-walk.js';
import { ANYWHERE, SourceCode, type Spot, TOP } from './source-code.js';

type Arguments = [
  validator: object,
  data: unknown,
  options: RunOptions | undefined,
  mayWait: boolean,
];
export type QuickCheck = (...given: Arguments) => Outcome;
type Start = (...given: Arguments) => Run;
/** The interpreter finishes a check that has met a promise, or data that is no object. */
type TakeOver = (run: Run) => Outcome;

/** The rules alone, for a check whose other steps the interpreter takes. */
export function generateWalk(plan: Plan): Walker {
  const code = new SourceCode();
  return code.build(WalkEmitter.define(code, plan, plan.root, TOP));
}

/** Filters, postprocessors and casts. The output is the check's own, so its top is changed in place. */
function finishing(plan: Plan, emitter: SweepEmitter, code: SourceCode, spot: Spot): string {
  return plan.after
    .map((sweep) => {
      // A cast class may be shown the data as it was before any cast.
      const isWatched = transformsIn(sweep).some(({ cast }) =>
        [cast].flat().some((one) => typeof one === 'function'),
      );
      const given = code.name('given');
      return `const ${given} = ${isWatched ? 'output' : 'undefined'};\n${emitter.sweeps([sweep], 'output', given, spot)}`;
    })
    .join('\n');
}

function closing(plan: Plan, emitter: SweepEmitter, code: SourceCode): string {
  const nested = reachOf(plan).plans.filter((one) => one !== plan && one.after.length > 0);
  if (nested.length === 0 && plan.after.length === 0) return '';
  const cases = nested.map((one) => {
    const finish = code.define(
      'close',
      one,
      'output, run, path',
      () => `${finishing(one, emitter, code, ANYWHERE)}\nreturn output;`,
    );
    return `case ${code.reference(one)}: ${code.reference(adopt)}(one.output, ${finish}(one.output, run, one.path)); break;`;
  });
  const inner = `for (const one of nested ?? []) switch (one.plan) {\n${cases.join('\n')}\n}`;
  return `if (run.pending === undefined && run.findings === undefined) {
    const nested = run.closing; run.restart();
    ${nested.length > 0 ? inner : ''}
    ${finishing(plan, emitter, code, TOP)}
  }`;
}

/** The data is an object with named fields, and has no rules of its own. */
function isSimpleObject({ root, outline, limits }: Plan): boolean {
  const isBare = root.steps.length === 0 && !root.isNested && !outline.each;
  return isBare && root.isBranch && limits.maxDepth > 0;
}

/**
 * A whole check as one function, for a plan with no hooks. A passing check that needs no run makes
 * none.
 */
export function generateCheck(plan: Plan, start: Start, takeOver: TakeOver): QuickCheck {
  const code = new SourceCode();
  const { reference } = code;
  const begin = (
    validator: object,
    data: unknown,
    options: RunOptions | undefined,
    mayWait: boolean,
    spent: number,
  ): Run => {
    const run = start(validator, data, options, mayWait);
    if (spent > 0 && spent <= plan.limits.maxValues) run.budget.spend(spent);
    return run;
  };
  const conclude = (run: Run, output: unknown): Outcome =>
    run.pending === undefined ? resultOf(run, output) : takeOver(run);
  const recover = (thrown: unknown, run: Run): Outcome => {
    absorbStop(thrown, run);
    return conclude(run, undefined);
  };

  const emitter = new SweepEmitter(code, plan);
  const { root } = plan;
  const inPlace = isSimpleObject(plan) ? emitter.openingInPlace(plan, 'data') : undefined;
  const before = inPlace ?? emitter.opening(plan, 'value', 'data', TOP);
  const after = closing(plan, emitter, code);
  const newRun = `${reference(begin)}(validator, data, options, mayWait, spent)`;
  const lazyRun = `(run ??= ${newRun})`;

  const walker = new WalkEmitter(code, plan, before || after ? 'run' : lazyRun);
  const [isExpected, walk] =
    inPlace === undefined
      ? [
          `${code.isPlainObject('data')} || ${reference(isContainer)}(data)`,
          `${before && 'run.data = value;'}\n${walker.field(root, 'value', 'output', TOP)}`,
        ]
      : [
          code.isPlainObject('data'),
          walker.object(root, 'data', 'output', TOP, before ? 'run.data' : 'data'),
        ];
  const body = `let run, output, spent = 0, value = data;
    if (!(${isExpected})) return ${reference(takeOver)}(${newRun});
    try {
      ${before || after ? `run = ${newRun};` : ''}
      ${before && `${before}\nrun.restart();`}
      ${walk}
      ${after}
    } catch (thrown) {
      return ${reference(recover)}(thrown, ${lazyRun});
    }
    return run === undefined || (run.findings === undefined && run.pending === undefined)
      ? { success: true, data: output }
      : ${reference(conclude)}(run, output);`;
  return code.build(
    code.define('check', undefined, 'validator, data, options, mayWait', () => body),
  );
}
