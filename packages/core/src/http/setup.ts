import { SourceMap, type ValidateOptions } from '../language/route-options.js';
import type { View } from '../language/validator.js';
import type { Blueprint } from '../plan/blueprint.js';
import { nearestPlan, type Plan } from '../plan/plan.js';
import { type Site, siteOf } from '../plan/site.js';
import { type Checker, checkerOf } from '../run/check.js';
import { PlainRoute } from './request/plain-request.js';

/** What a gate has worked out from its validator and the settings, for as long as neither changes. */
export class Setup {
  readonly site: Site;
  /** Where the scene depends on the data, the plan of all the rules. */
  readonly plan: Plan;
  /** The route's own, over those of every route. */
  readonly options: ValidateOptions;
  readonly sources: SourceMap;
  readonly plain: PlainRoute | undefined;
  #checker: Checker | undefined;

  constructor(
    readonly view: View,
    readonly blueprint: Blueprint,
    own: ValidateOptions,
  ) {
    const { http } = blueprint.settings;
    const given = Object.entries(own).filter(([, value]) => value !== undefined);
    this.options = { ...http, ...Object.fromEntries(given) };
    this.sources = new SourceMap(own.in, http.in);
    this.site = siteOf(blueprint, view.scene);
    this.plan = nearestPlan(this.site);
    this.plain = PlainRoute.of(this.site, this.sources, this.options.trim === true);
  }

  /** Made at the first request, by when every lazy validator exists. */
  get checker(): Checker {
    this.#checker ??= checkerOf(this.blueprint, this.view.scene);
    return this.#checker;
  }
}
