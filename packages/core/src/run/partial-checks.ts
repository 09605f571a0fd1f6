import type { Owner } from '../language/owner.js';
import type { SceneDraft } from '../language/scene-draft.js';
import { blueprintOf } from '../plan/blueprint.js';
import { planOf } from '../plan/plan.js';
import { draftsOf } from '../plan/scene-chain.js';
import { type Site, siteOf } from '../plan/site.js';
import { type Container, getOwn, type Key, keysOf } from '../values/containers.js';
import { isSame } from '../values/sameness.js';
import { type check, type Finish, liveChecker } from './check.js';
import { DryRun, rehearse } from './dry-run.js';
import { openTop } from './opening.js';
import type { RunOptions } from './options.js';
import { closeAll, walkSettled } from './pipeline.js';
import { absorbStop, type CheckResult, resultOf } from './result.js';
import { Run } from './run.js';
import { walkers } from './runner.js';
import type { Steps } from './waiting.js';

/** As `check`, for the fields in `options.dryRun`, and with nothing that comes after the rules. */
export const dryCheck: typeof check = (owner, scene, data, options) => {
  const site = siteOf(blueprintOf(owner), scene);
  const dryly: Finish = (drafts, plan, read) =>
    rehearse(site, drafts, new DryRun(plan, owner, read, options, true));
  if (!site.fixed) return liveChecker(site, dryly).check(owner, data, options, true);
  return dryly([], planOf(site.nearest), data as Container);
};

/** What a validator gives for data that has changed since its check. */
export interface Revision {
  readonly run: Run;
  /** The top-level keys for which its rules now hand on something else. */
  readonly keys: readonly Key[];
  /** With filters and casts, but no hook. */
  readonly output: Container;
}

/**
 * Runs the rules of a finished check again, and no hook, default or preprocessor. Scenes follow the
 * data. `walked` is what the rules handed on before; without it, nothing comes after them.
 */
export function* recheck(
  site: Site,
  earlier: Run | undefined,
  owner: Owner,
  data: Container,
  options: RunOptions,
  walked?: Container,
): Steps<CheckResult<Revision>> {
  const run = new (options.dryRun ? DryRun : Run)(planOf(site.nearest), owner, data, options, true);
  run.resume(earlier);
  run.origins = earlier?.origins?.copy();
  run.isRulesOnly = true;
  let [keys, output]: [Key[], Container] = [[], {}];
  try {
    const drafts = yield draftsOf(site.chain.links, owner, { data, context: run.context });
    const opened = yield* openTop(site, drafts as SceneDraft[], run);
    const fresh = (yield* walkSettled(
      opened,
      run,
      options.dryRun ? () => undefined : walkers,
    )) as Container;
    if (walked && !run.findings) {
      const all = new Set([...keysOf(walked), ...keysOf(fresh)]);
      keys = [...all].filter((key) => !isSame(getOwn(walked, key), getOwn(fresh, key)));
      if (keys.length > 0) output = yield* closeAll(opened, fresh, run);
    }
  } catch (thrown) {
    absorbStop(thrown, run);
  }
  return resultOf(run, { run, keys, output }) as CheckResult<Revision>;
}
