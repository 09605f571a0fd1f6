// The entry for pages: the same classes, without what a form seldom needs. See docs/reference/browser.md.
export {
  dateRules,
  definitionChecks,
  type Extra,
  formatRules,
  include,
  listRules,
  numberRules,
  patternRules,
} from './api/extras.js';
export { RuleManager } from './api/rule-manager.js';
export { Validate } from './api/validate.js';
export { Validator } from './api/validator.js';
export * from './both-entries.js';
export { UploadedFile } from './files/uploaded-file.js';

export { configure } from './language/settings.js';
