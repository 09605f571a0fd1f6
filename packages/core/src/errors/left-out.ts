import { mistake } from './runtime-exception.js';

/** For what the lite entry lacks. `extra` is the export that brings it, if there is one. */
export function refuseLeftOut(what: string, extra = ''): never {
  const remedy = extra ? `Call include(${extra}).` : 'Import Validate from the main entry.';
  return mistake(`${what} is not in the lite entry. ${remedy}`);
}

/**
 * The code that the lite entry leaves out. Each part is declared in a file of its own layer, since
 * this one cannot name its type. `api/complete.ts` and `api/extras.ts` provide them all.
 */
// biome-ignore lint/suspicious/noEmptyInterface: it is there to be augmented.
export interface OptionalParts {}

/** The parts that this program has. */
export const parts: Readonly<Partial<OptionalParts>> = {};

export function provide(added: Partial<OptionalParts>): void {
  Object.assign(parts, added);
}
