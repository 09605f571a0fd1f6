import { config } from '../language/settings.js';
import type { FieldNode } from '../plan/field-node.js';
import { generate, type Walker } from './generator.js';
import { visit } from './interpreter.js';

/** Generating code costs more than a few interpreted checks. */
const INTERPRETED_USES = 2;

let hostForbidsCode = false;

/** A tree, with whichever way of walking it suits how often it is used. */
export class Walk {
  walker: Walker;

  constructor(readonly root: FieldNode) {
    const { codegen, limits } = config.current;
    const interpret: Walker = (data, run) => visit(root, data, run, []);
    let usesLeft = codegen ? 0 : INTERPRETED_USES;
    const warmUp: Walker = (data, run) => {
      if (usesLeft-- > 0) return interpret(data, run);
      this.walker = tryToGenerate(root, limits.maxDepth) ?? interpret;
      return this.walker(data, run);
    };
    this.walker = codegen === false ? interpret : warmUp;
  }
}

function tryToGenerate(root: FieldNode, maxDepth: number): Walker | undefined {
  if (hostForbidsCode) return undefined;
  try {
    return generate(root, maxDepth);
  } catch (error) {
    // Hosts refuse in different ways, but a syntax error would be a fault of the generator.
    if (error instanceof SyntaxError) throw error;
    hostForbidsCode = true;
    return undefined;
  }
}
