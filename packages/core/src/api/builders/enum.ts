import { RuleBuilder, type RuleSpec, SPECS } from '../../language/rules/builder.js';
import { listOf } from '../../values/containers.js';
import { type EnumLike, type EnumMember, enumMembers } from '../../values/enums.js';

/** `One` if it is a single member. Of a union, the compiler cannot tell which member is meant. */
type Single<One, All = One> = One extends unknown ? ([All] extends [One] ? One : never) : never;

/** The members that are surely among `Given`. A list that is no literal may be empty. */
type SurelyIn<Given, All = Given> = [Given] extends [readonly unknown[]]
  ? Given extends readonly [infer First, ...infer Rest]
    ? [All] extends [Given]
      ? Single<First> | SurelyIn<Rest>
      : never
    : never
  : Single<Given>;

type Without<Value, Gone> = string extends Gone
  ? Value
  : number extends Gone
    ? Value
    : Exclude<Value, Gone>;

/**
 * What `Rule.enum()` gives: the value must be a member of an enum.
 *
 * @example
 * enum Status { Draft = 'draft', Live = 'live', Removed = 'removed' }
 * const rules = { status: ['required', Rule.enum(Status).except(Status.Removed)] };
 */
export class EnumBuilder<Value extends string | number> extends RuleBuilder<`in:${Value}`> {
  #members: readonly EnumMember[];

  constructor(source: EnumLike) {
    super();
    this.#members = enumMembers(source);
  }

  /**
   * Takes these members and no others.
   *
   * @example
   * Rule.enum(Role).only([Role.Admin, Role.Editor]);
   */
  only<const Kept extends Value>(values: Kept | readonly Kept[]): EnumBuilder<Kept>;
  only(values: Value | readonly Value[]): unknown {
    this.#members = this.#members.filter(([, value]) => listOf(values).includes(value as Value));
    return this;
  }

  /**
   * Takes all members but these.
   *
   * @example
   * Rule.enum(Role).except(Role.Owner);
   */
  except<const Given extends Value | readonly Value[]>(
    values: Given,
  ): EnumBuilder<Without<Value, SurelyIn<Given>>>;
  except(values: Value | readonly Value[]): unknown {
    this.#members = this.#members.filter(([, value]) => !listOf(values).includes(value as Value));
    return this;
  }

  override [SPECS](): readonly RuleSpec[] {
    return [{ name: 'enum', params: [], payload: this.#members }];
  }
}
