import { mistake } from './runtime-exception.js';

/** For what the lite entry lacks. `extra` is the export that brings it, if there is one. */
export function refuseLeftOut(what: string, extra = ''): never {
  const remedy = extra ? `Call include(${extra}).` : 'Import Validate from the main entry.';
  return mistake(`${what} is not in the lite entry. ${remedy}`);
}
