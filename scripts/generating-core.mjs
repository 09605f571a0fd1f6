// Core with code generated from the first check on, for runners that use each rule set only once.
import { configure } from '../packages/core/dist/index.js';

configure({ codegen: true });

export * from '../packages/core/dist/index.js';
