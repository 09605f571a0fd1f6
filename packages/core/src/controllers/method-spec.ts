import type { Source } from '../http/exchange.js';
import type { ValidateOptions } from '../http/options.js';
import type { Attributes, FieldRules, Messages, Rules } from '../language/fields.js';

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
  readonly in?: Source | readonly Source[];
}

/** What the decorators of one method said. */
export interface MethodSpec {
  readonly original: object;
  readonly types: readonly unknown[] | undefined;
  readonly validations: ValidatedOptions[];
  readonly params: Map<number, ParamOptions>;
}
