import { config } from '../language/settings.js';
import { CodeRefused } from './source-code.js';

/** Generating code costs more than a few interpreted checks. */
const INTERPRETED_USES = 2;
let hostForbidsCode = false;

/** Counts uses, and gives generated code from the one at which that is worth while. */
export function whenWarm<T>(generate: () => T): () => T | undefined {
  const { codegen } = config.current;
  let usesLeft = codegen ? 0 : INTERPRETED_USES;
  let generated: T | undefined;
  return () => {
    if (generated !== undefined || codegen === false || hostForbidsCode || usesLeft-- > 0)
      return generated;
    try {
      generated = generate();
    } catch (error) {
      if (!(error instanceof CodeRefused)) throw error;
      hostForbidsCode = true;
    }
    return generated;
  };
}
