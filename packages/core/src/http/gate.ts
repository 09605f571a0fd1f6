import { RuleManager } from '../api/rule-manager.js';
import { RuleView } from '../api/rule-view.js';
import { partsOf } from '../api/scene-view.js';
import { Validate } from '../api/validate.js';
import { mistake } from '../errors/runtime-exception.js';
import type { Rules } from '../language/fields.js';
import type { Owner } from '../language/owner.js';
import { blueprintOf } from '../plan/blueprint.js';
import type { FieldNode } from '../plan/field-node.js';
import { fixedPlan, nearestPlan } from '../plan/plan.js';
import { check } from '../run/check.js';
import type { Outcome } from '../run/result.js';
import type { RunOptions } from '../run/run.js';
import { type Container, isPlainObject } from '../values/containers.js';
import type { Exchange, Source } from './exchange.js';
import { preferredLocale } from './negotiation.js';
import { sourcesOf, type ValidateOptions, verifyOptions } from './options.js';
import { RequestData } from './request-data.js';

function ownerOf(target: unknown): Owner {
  if (target instanceof RuleManager) return target;
  if (isPlainObject(target)) return Validate.make(target as Rules);
  if (typeof target === 'function' && target.prototype instanceof RuleManager) {
    return Reflect.construct(target, []);
  }
  return mistake('Give a class that extends Validate, an instance of one, or an object of rules.');
}

class RequestOptions implements RunOptions {
  readonly context: object;
  readonly params: object | undefined;
  #locale: { value: string | undefined } | undefined;

  constructor(
    private readonly exchange: Exchange,
    private readonly data: RequestData,
    private readonly given: ValidateOptions['locale'],
    readonly knownKeys?: ReadonlySet<string>,
  ) {
    this.context = exchange.context;
    this.params = data.params;
  }

  /** Worked out at the first error, so that a request which passes pays nothing for it. */
  get locale(): string | undefined {
    const { given, exchange } = this;
    if (!this.#locale) {
      const chosen = typeof given === 'function' ? given(exchange.context) : given;
      // The function may hand on whatever a client put in the query.
      this.#locale = {
        value:
          typeof chosen === 'string' && chosen ? chosen.slice(0, 35) : preferredLocale(exchange),
      };
    }
    return this.#locale.value;
  }

  reread(root: FieldNode): Container {
    return (this.data.merge(root) ?? {}) as Container;
  }
}

/** One validator and scene in front of a route. Making one finds the programmer's mistakes. */
export class Gate {
  readonly owner: Owner;
  readonly scene: string | undefined;
  readonly sources: readonly Source[];

  constructor(
    target: unknown,
    scene: string | undefined,
    readonly options: ValidateOptions,
  ) {
    verifyOptions(options);
    const view = target instanceof RuleView ? partsOf(target) : undefined;
    this.owner = view?.owner ?? ownerOf(target);
    this.scene = scene ?? view?.scene;
    this.sources = sourcesOf(options);
    nearestPlan(blueprintOf(this.owner), this.scene);
  }

  /** The scene's fields, or all of them where the scene depends on the data. */
  get root(): FieldNode {
    const blueprint = blueprintOf(this.owner);
    const plan = fixedPlan(blueprint, this.scene) ?? fixedPlan(blueprint, undefined);
    return plan?.walk.root as FieldNode;
  }

  inspect(exchange: Exchange, knownKeys?: ReadonlySet<string>): Outcome {
    const data = new RequestData(exchange, this.sources, this.options.trim === true);
    const loading = data.loadFiles();
    return loading
      ? loading.then(() => this.#check(exchange, data, knownKeys))
      : this.#check(exchange, data, knownKeys);
  }

  /** Checks data that another gate has already read from the request. */
  recheck(data: unknown, exchange: Exchange): Outcome {
    const options = new RequestOptions(
      exchange,
      new RequestData(exchange, [], false),
      this.options.locale,
    );
    return check(this.owner, this.scene, data, options, true);
  }

  #check(
    exchange: Exchange,
    data: RequestData,
    knownKeys: ReadonlySet<string> | undefined,
  ): Outcome {
    const options = new RequestOptions(exchange, data, this.options.locale, knownKeys);
    return check(this.owner, this.scene, data.merge(this.root), options, true);
  }
}
