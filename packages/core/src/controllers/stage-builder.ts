import { Validate } from '../api/complete.js';
import { mistake } from '../errors/runtime-exception.js';
import { Gate } from '../http/gate.js';
import type { Attributes, FieldRules, Messages } from '../language/fields.js';
import type { ValidatedOptions } from './method-spec.js';
import { fieldsOf } from './parameters/declared-fields.js';

/** A stage while the parameters still add to it. */
export class StageBuilder {
  readonly rules: Record<string, FieldRules>;
  readonly casts: Record<string, string> = {};
  readonly defaults: Record<string, unknown> = {};
  messages: Messages | undefined;
  attributes: Attributes | undefined;

  constructor(
    readonly given: ValidatedOptions,
    readonly after?: number,
    /** It is for parameters that name their own source. */
    readonly hasOwnSource = false,
  ) {
    this.rules = { ...given.rules };
    this.messages = given.messages;
    this.attributes = given.attributes;
  }

  gate(): Gate {
    const { validator, scene, rules: _, messages: _m, attributes: _a, ...options } = this.given;
    const hasAdditions = Object.keys(this.rules).length > 0 || this.messages || this.attributes;
    if (validator && !hasAdditions) return new Gate(validator, scene, options);
    if (validator && typeof validator !== 'function')
      mistake('Rules and messages can be added to a class, not to an instance.');
    const made = ((validator ?? Validate) as typeof Validate).make(
      this.rules,
      this.messages,
      this.attributes,
    );
    if (!validator) Object.assign(made, { casts: this.casts, defaults: this.defaults });
    return new Gate(made, scene, options);
  }
}

export function verifyValidation(given: ValidatedOptions): void {
  const fields = fieldsOf(new StageBuilder(given).gate());
  const unchecked = Object.keys(given.rules ?? {}).find(
    (field) => !fields.includes(field) && !field.includes('.') && field !== '*',
  );
  if (unchecked)
    mistake(
      `The scene "${given.scene}" leaves out "${unchecked}". Give its rules a @Validated of their own.`,
    );
}
