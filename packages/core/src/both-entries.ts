// What the main entry and the lite one both export, unchanged.
export type { ExistsBuilder, UniqueBuilder } from './api/builders/database.js';
export type { DateBuilder } from './api/builders/date.js';
export type { EmailBuilder } from './api/builders/email.js';
export type { EnumBuilder } from './api/builders/enum.js';
export type { DimensionsBuilder, FileBuilder } from './api/builders/files.js';
export type { LazyBuilder } from './api/builders/lazy.js';
export type { PasswordBuilder } from './api/builders/password.js';
export { type AnyOfBuilder, Rule } from './api/builders/rule.js';
export type { SceneView } from './api/scene-view.js';
export type { Infer, InferInput } from './api/types/infer.js';
export type { CustomRules, Defines, WithRules } from './api/types/parts.js';
export type { AnyContainer } from './api/types/value.js';
export type { DefinedValidator } from './api/validate.js';
export { ErrorBag, type Issue } from './errors/error-bag.js';
export { ValidateRuntimeException } from './errors/runtime-exception.js';
export { ValidateException } from './errors/validate-exception.js';
export { ValidateEvent } from './language/event.js';
export { AndRule, type Rules, type Scenes } from './language/fields.js';
export type { JsonSchema } from './language/json-schema.js';
export {
  type DataAttribute,
  ProcessorExecCond,
  ProcessorOptions,
  ProcessorParams,
  ProcessorValueType,
} from './language/markers.js';
export type { RuleBuilder } from './language/rules/builder.js';
export { BaseRule, type RuleFunction, type RuleResult } from './language/rules/custom-rule.js';
export { RuleInfo } from './language/rules/rule-info.js';
export type { RuleRun } from './language/rules/rule-run.js';
export type { ValidateScene } from './language/scene-builder.js';
export type { Configuration } from './language/settings.js';
export type { CheckOptions } from './run/options.js';
export type { CheckResult } from './run/result.js';
export { ValidateCollection } from './values/collection.js';
