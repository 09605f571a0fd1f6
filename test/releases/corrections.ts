// The differences from a release that are meant. Any other fails the check.
//
// To add one, run `pnpm test:releases`, read the program that it prints, and say by its facts
// (comparison/facts.ts) what makes it this correction and no other difference. The program has been
// shrunk: if it still has a default, the default is needed for the difference. Put the entry in its
// subject's file under corrections/, and its name in docs/upgrading.md.
import type { Facts } from './comparison/facts.js';
import { CONTROLLERS } from './corrections/controllers.js';
import type { Correction } from './corrections/correction.js';
import { FUNCTIONS } from './corrections/functions.js';
import { OPENAPI } from './corrections/openapi.js';
import { PROCESSORS } from './corrections/processors.js';
import { REQUESTS } from './corrections/requests.js';
import { RULES } from './corrections/rules.js';
import { STACKING } from './corrections/stacking.js';
import { START_UP } from './corrections/start-up.js';

export const CORRECTIONS: Correction[] = [
  ...START_UP,
  ...REQUESTS,
  ...RULES,
  ...PROCESSORS,
  ...FUNCTIONS,
  ...STACKING,
  ...CONTROLLERS,
  ...OPENAPI,
];

export const correctionOf = (facts: Facts): Correction | undefined =>
  CORRECTIONS.find(({ releases, covers }) => releases.includes(facts.release) && covers?.(facts));
