export { Rule } from './builders/rule.js';
export { type Configuration, configure } from './config.js';
export type { Database, DatabaseCondition, DatabaseLookup } from './database/database.js';
export { knexDatabase } from './database/knex.js';
export { kyselyDatabase } from './database/kysely.js';
export { BaseRule, type RuleFunction, type RuleRun } from './definition/custom-rule.js';
export { ValidateEvent } from './definition/event.js';
export { AndRule, type Rules, type Scenes } from './definition/fields.js';
export { RuleInfo } from './definition/rule-info.js';
export { RuleManager } from './definition/rule-manager.js';
export type { ValidateScene } from './definition/scene-builder.js';
export type { SceneView } from './definition/scene-view.js';
export { Validate } from './definition/validate.js';
export { Validator } from './definition/validator.js';
export { ErrorBag, type Issue } from './errors/error-bag.js';
export { ValidateRuntimeException } from './errors/runtime-exception.js';
export { ValidateException } from './errors/validate-exception.js';
export { UploadedFile } from './files/uploaded-file.js';
export {
  type DataAttribute,
  ProcessorExecCond,
  ProcessorOptions,
  ProcessorParams,
  ProcessorValueType,
} from './processing/markers.js';
export type { CheckResult } from './run/result.js';
export type { CheckOptions } from './run/run.js';
export type { JsonSchema } from './schema/json-schema.js';
export type { Infer } from './types/infer.js';
export { ValidateCollection } from './values/collection.js';
