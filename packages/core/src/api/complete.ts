// Puts in all that the lite entry leaves out. What depends on that is exported from here as this
// module's own, and not re-exported, so that a bundler keeps the module exactly if one is used.

import { provide } from '../errors/left-out.js';
import { loadInspection } from '../files/load-inspection.js';
import * as uploads from '../files/uploaded-file.js';
import { verifyOptions } from '../language/route-options.js';
import * as settings from '../language/settings.js';
import { zhCN } from '../messages/languages/zh-cn.js';
import { allRules } from '../rules/all.js';
import { includeRules } from '../rules/built-in.js';
import { generateCheck, generateWalk } from '../run/codegen/generator.js';
import { describeScene } from '../schema/describe-scene.js';
import { jsonSchemaConverter } from '../schema/standard-json-schema.js';
import { dateRules, definitionChecks, formatRules, include } from './extras.js';
import * as ruleManager from './rule-manager.js';
import * as validate from './validate.js';
import * as validator from './validator.js';

includeRules(allRules);
include(dateRules, definitionChecks, formatRules);
provide({
  describeScene,
  generateCheck,
  generateWalk,
  jsonSchemaConverter,
  languages: { 'zh-CN': zhCN },
  loadInspection,
  verifyRouteOptions: verifyOptions,
});

export import configure = settings.configure;
export import RuleManager = ruleManager.RuleManager;
export import UploadedFile = uploads.UploadedFile;
export import Validate = validate.Validate;
export import Validator = validator.Validator;
