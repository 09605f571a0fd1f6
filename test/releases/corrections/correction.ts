import type { Release } from '../builds.js';
import type { Facts } from '../comparison/facts.js';

export interface Correction {
  /** Its heading in docs/upgrading.md, or the first cell of its row in a table there. */
  name: string;
  /** The releases that give the old result. */
  releases: Release[];
  /** Recognises it among the differences that random programs show. */
  covers?(facts: Facts): boolean;
  /** The tests of those releases that assert the old result, by their full names. */
  tests?: string[];
}
