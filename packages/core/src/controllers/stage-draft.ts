import { Validate } from '../api/validate.js';
import { mistake } from '../errors/runtime-exception.js';
import { Gate } from '../http/gate.js';
import type { Attributes, FieldRules, Messages } from '../language/fields.js';
import { blueprintOf } from '../plan/blueprint.js';
import type { ValidatedOptions } from './method-spec.js';

/** A stage while the parameters still add to it. */
export class StageDraft {
  readonly rules: Record<string, FieldRules>;
  readonly casts: Record<string, string> = {};
  messages: Messages | undefined;
  attributes: Attributes | undefined;

  constructor(
    readonly given: ValidatedOptions,
    readonly after?: number,
    /** It is for parameters that name their own source. */
    readonly mayDiffer = false,
  ) {
    this.rules = { ...given.rules };
    this.messages = given.messages;
    this.attributes = given.attributes;
  }

  /** Whether the validator itself decides what type a field comes out as. */
  converts(field: string): boolean {
    const { casts, filters, postprocessors } = blueprintOf(this.gate().owner).fields;
    return [casts, filters, postprocessors].some((byField) => Object.hasOwn(byField ?? {}, field));
  }

  gate(): Gate {
    const { validator, scene, rules: _, messages: _m, attributes: _a, ...options } = this.given;
    const hasAdditions = Object.keys(this.rules).length > 0 || this.messages || this.attributes;
    if (validator && !hasAdditions) return new Gate(validator, scene, options);
    if (validator && typeof validator !== 'function')
      mistake('Rules and messages can be added to a class, not to an instance.');
    const owner = ((validator ?? Validate) as typeof Validate).make(
      this.rules,
      this.messages,
      this.attributes,
    );
    if (!validator) owner.casts = this.casts;
    return new Gate(owner, scene, options);
  }
}

export function verifyValidation(given: ValidatedOptions): void {
  const gate = new StageDraft(given).gate();
  const unchecked = Object.keys(given.rules ?? {}).find(
    (field) =>
      !gate.root.children.some(({ key }) => key === field) && !field.includes('.') && field !== '*',
  );
  if (unchecked)
    mistake(
      `The scene "${given.scene}" leaves out "${unchecked}". Give its rules a @Validated of their own.`,
    );
}
