import { config } from '../language/settings.js';
import { CodeRefused, SourceCode } from './source-code.js';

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

type Copier = <T extends object>(object: T) => T;

/**
 * V8 copies an object five times as fast where it has seen few shapes, so each caller gets a spread
 * of its own. Adding a key to such a copy is slow.
 */
export function createCopier(): Copier {
  const own = whenWarm(() => new SourceCode().build<Copier>('(object) => ({ ...object })'));
  return (object) => own()?.(object) ?? { ...object };
}
