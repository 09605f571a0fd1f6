import type { Attributes, FieldRules, Messages, Rules } from '../language/fields.js';
import type { Sources, ValidateOptions } from '../language/route-options.js';

export interface ValidatedOptions<Context = unknown> extends ValidateOptions<Context> {
  readonly validator?: object;
  readonly scene?: string | undefined;
  readonly rules?: Rules;
  readonly messages?: Messages;
  readonly attributes?: Attributes;
}

export interface ParamOptions {
  readonly rules?: FieldRules;
  /** The field's name in the request; by default the parameter's. */
  readonly name?: string;
  readonly messages?: Messages;
  readonly attribute?: string;
  readonly in?: Sources;
}

/** What the decorators of one method said. */
export interface MethodSpec {
  readonly original: object;
  readonly types: readonly unknown[] | undefined;
  readonly validations: ValidatedOptions[];
  readonly params: Map<number, ParamOptions>;
}
