import type { Owner } from '../language/owner.js';
import type { SceneDraft } from '../language/scene-draft.js';
import { blueprintOf } from '../plan/blueprint.js';
import { planOf } from '../plan/plan.js';
import { draftsOf } from '../plan/scene-chain.js';
import { type Site, siteOf } from '../plan/site.js';
import type { Container } from '../values/containers.js';
import { type check, type Finish, liveChecker } from './check.js';
import { DryRun, rehearse } from './dry-run.js';
import { openSite } from './opening.js';
import type { RunOptions } from './options.js';
import { walkSettled } from './pipeline.js';
import { absorbStop, type CheckResult, type Outcome, resultOf } from './result.js';
import { Run } from './run.js';
import { walkers } from './runner.js';
import { drive, type Steps } from './waiting.js';

/** As `check`, for the fields in `options.dryRun`, and with nothing that comes after the rules. */
export const dryCheck: typeof check = (owner, scene, data, options) => {
  const site = siteOf(blueprintOf(owner), scene);
  const dryly: Finish = (drafts, plan, read) =>
    rehearse(site, drafts, new DryRun(plan, owner, read, options, true));
  if (!site.fixed) return liveChecker(site, dryly).check(owner, data, options, true);
  return dryly([], planOf(site.nearest), data as Container);
};

/** Runs only the rules of a finished check, on data that has changed since. Scenes follow the data. */
export function recheck(
  site: Site,
  earlier: Run | undefined,
  owner: Owner,
  data: Container,
  options: RunOptions,
): Outcome {
  const run = new (options.dryRun ? DryRun : Run)(planOf(site.nearest), owner, data, options, true);
  run.notes = earlier?.notes;
  run.isReplaying = run.isRulesOnly = true;
  function* steps(): Steps<CheckResult<unknown>> {
    try {
      const drafts = yield draftsOf(site.chain.links, owner, { data, context: run.context });
      const opened = yield* openSite(site, drafts as SceneDraft[], data, run, []);
      yield* walkSettled(opened, run, options.dryRun ? () => undefined : walkers);
    } catch (thrown) {
      absorbStop(thrown, run);
    }
    return resultOf(run, undefined);
  }
  return drive(steps(), true);
}
