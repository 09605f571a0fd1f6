import { RuleBuilder, type RuleSpec, SPECS } from '../../language/rules/builder.js';
import { listOf } from '../../values/containers.js';
import { type EnumLike, type EnumMember, enumMembers } from '../../values/enums.js';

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

  only(values: Value | readonly Value[]): this {
    this.#members = this.#members.filter(([, value]) => listOf(values).includes(value as Value));
    return this;
  }

  except(values: Value | readonly Value[]): this {
    this.#members = this.#members.filter(([, value]) => !listOf(values).includes(value as Value));
    return this;
  }

  override [SPECS](): readonly RuleSpec[] {
    return [{ name: 'enum', params: [], payload: this.#members }];
  }
}
