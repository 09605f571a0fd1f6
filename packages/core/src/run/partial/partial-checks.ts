import type { EditedScene } from '../../language/scene-edits.js';
import type { AnyValidator } from '../../language/validator.js';
import { blueprintOf } from '../../plan/blueprint.js';
import { type Plan, planOf } from '../../plan/plan.js';
import { runSceneMethods } from '../../plan/scenes/scene-chain.js';
import { type Site, siteOf } from '../../plan/site.js';
import type { Container } from '../../values/containers.js';
import { type check, type Finish, liveChecker } from '../check.js';
import type { Opened } from '../opened.js';
import type { RunOptions } from '../options.js';
import { pipeline } from '../pipeline.js';
import type { CheckResult } from '../result.js';
import { Run } from '../run.js';
import { walkers } from '../runner.js';
import { openTop } from '../transforms/opening.js';
import type { Steps } from '../waiting.js';
import { DryRun, dryPipeline, rehearse } from './dry-run.js';

/** As `check`, for the fields in `options.dryRun`, and with nothing that comes after the rules. */
export const dryCheck: typeof check = (validator, scene, data, options) => {
  const site = siteOf(blueprintOf(validator), scene);
  const dryly: Finish = (editedScenes, plan, read) =>
    rehearse(
      site,
      editedScenes,
      Object.assign(new DryRun(plan, validator, read, options, true), { dryCheck }),
    );
  if (!site.fixed) return liveChecker(site, dryly).check(validator, data, options, true);
  return dryly([], planOf(site.nearest), data as Container);
};

/**
 * Checks data again for a validator whose check is over. No hook, default or preprocessor runs, and
 * a user's rule or filter only where its value is new. With a `plan`, no scene is worked out again.
 */
export function* recheck(
  site: Site,
  earlier: Run | undefined,
  validator: AnyValidator,
  data: Container,
  options: RunOptions,
  plan?: Plan,
): Steps<CheckResult<unknown>> {
  const run = new (options.dryRun ? DryRun : Run)(
    plan ?? planOf(site.nearest),
    validator,
    data,
    options,
    true,
  );
  if (options.dryRun) run.dryCheck = dryCheck;
  run.resume(earlier);
  run.isRulesOnly = true;
  options.started?.(run);
  function* opening(): Steps<Opened> {
    if (plan) return { plan, data };
    const editedScenes = yield runSceneMethods(site.chain.links, validator, {
      data,
      context: run.context,
    });
    return yield* openTop(site, editedScenes as EditedScene[], run);
  }
  return yield* run instanceof DryRun
    ? dryPipeline(opening(), run)
    : pipeline(opening(), run, walkers);
}
