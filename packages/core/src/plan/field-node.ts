import type { RuleCall } from '../language/rule.js';
import type { CastStep } from '../processing/casts.js';
import type { Pattern } from '../values/path.js';
import type { EngineFailure, Reporter, Step } from './step.js';

export interface ChildNode {
  readonly key: string;
  /** With the rules of a wildcard beside it, which reach only keys that are there. */
  readonly node: FieldNode;
  readonly whenAbsent: FieldNode;
  /** A key such as `__proto__`, which plain assignment would not store. */
  readonly isSpecial: boolean;
}

/** A field with its rules and all that is declared under it. */
export interface FieldNode {
  readonly pattern: Pattern;
  /** False for a parent that only its children's paths mention. */
  readonly isDeclared: boolean;
  readonly calls: readonly RuleCall[];
  readonly steps: readonly Step[];
  readonly sometimes: boolean;
  readonly nullable: boolean;
  readonly bail: boolean;
  /** A failure also keeps the children from being checked. */
  readonly guardsChildren: boolean;
  readonly keepsBlank: boolean;
  readonly refusesEmpty: boolean;
  /** It is in the output of every check that passes. */
  readonly isCertain: boolean;
  readonly cast: CastStep | undefined;

  readonly isBranch: boolean;
  readonly children: readonly ChildNode[];
  readonly childByKey: ReadonlyMap<string, ChildNode>;
  readonly each: FieldNode | undefined;
  /** How many values one visit walks, apart from its own wildcards. */
  readonly weight: number;
  /** Refuses a value that cannot hold the declared children. */
  readonly checksShape: boolean;
  readonly takesArrays: boolean;
  /** Set where other keys are an error. */
  readonly knownKeys: ReadonlySet<string> | undefined;
  /** The keys that confirm a child, each with that child. */
  readonly twins: ReadonlyMap<string, FieldNode>;
  engineStep(failure: EngineFailure): Reporter;
}
