import { run as adapters } from './adapters.js';
import { run as decorators } from './decorators.js';
import { run as files } from './files.js';
import { run as locales } from './locales.js';
import { run as rules } from './rules.js';

export const scenarios = { rules, files, locales, adapters, decorators };
