import type { Attributes, FieldRules, Messages, Rules } from '../language/fields.js';
import type { Sources, ValidateOptions } from '../language/route-options.js';
import type { SignatureParameter } from './parameters/signature.js';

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
  /** `original` is another decorator's wrapper, which standard decorators cannot see through. */
  readonly isWrapped?: boolean;
  readonly types: readonly unknown[] | undefined;
  readonly validations: ValidatedOptions[];
  readonly params: Map<number, ParamOptions>;
}

export interface Role {
  readonly parameter: SignatureParameter;
  readonly type: unknown;
  /** Its position among the framework's arguments; absent for a field. */
  readonly framework: number | undefined;
  /** It is the framework's only if a minifier chose its name. */
  readonly needsMinifier?: boolean;
}
