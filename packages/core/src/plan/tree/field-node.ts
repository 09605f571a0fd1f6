import type { Dialect } from '../../language/dialect.js';
import type { RuleCall } from '../../language/rules/rule.js';
import type { TransformStep } from '../transforms/steps.js';
import type { ErrorTemplate, Failure } from './error-template.js';
import type { Outline } from './outline.js';
import type { ScalarOutput } from './output.js';
import type { Step } from './step.js';

export interface ChildNode {
  readonly key: string;
  /** With the rules of a wildcard beside it, which reach only keys that are there. */
  readonly node: FieldNode;
  readonly whenAbsent: FieldNode;
  /** A key such as `__proto__`, which plain assignment would not store. */
  readonly isSpecial: boolean;
}

/** What a postprocessor may do for a field that has been excluded. */
export type Exclusion = 'stays out' | 'may be set';

/** A place that a scene checks, compiled for the walk. */
export interface FieldNode {
  readonly outline: Outline;
  readonly dialect: Dialect;
  /** The position of its field in `rules`. */
  readonly rank: number;
  /** False for a parent that only its children's paths mention. */
  readonly isDeclared: boolean;
  readonly calls: readonly RuleCall[];
  /** All of its steps, in the order in which they are written. */
  readonly steps: readonly Step[];
  /** Those that come before its members are checked. */
  readonly firstSteps: readonly Step[];
  /** Those that judge it again if less comes out than they have counted. */
  readonly recounts: readonly Step[];
  /** Those that are written after a nested validator, and wait until that has passed. */
  readonly lastSteps: readonly Step[];
  /** One of its steps may hand on another value. */
  readonly replaces: boolean;
  /** The steps to take on the way to its schemas and those of its members. */
  readonly schemaSteps: readonly Step[];
  readonly nullable: boolean;
  readonly bail: boolean;
  readonly output: ScalarOutput;
  /** What becomes of a blank that is kept as text, but that one of its rules would refuse. */
  readonly brokenBlank: 'null' | 'dropped' | 'refused';
  /** Set where it may be excluded and has a postprocessor. */
  readonly exclusion: Exclusion | undefined;
  /** Its cast, where nothing can see the value between the rules and that. */
  readonly cast: TransformStep | undefined;

  /** A nested validator has its children. */
  readonly isNested: boolean;
  readonly isBranch: boolean;
  readonly children: readonly ChildNode[];
  readonly each: FieldNode | undefined;
  /** The keys that `each` passes over: the children, and those that the scene leaves out. */
  readonly namedKeys: ReadonlySet<string>;
  /** How many values one visit walks, apart from its own wildcards. */
  readonly weight: number;
  /** Refuses a value that cannot hold the declared children. */
  readonly checksShape: boolean;
  readonly takesArrays: boolean;
  readonly takesObjects: boolean;
  readonly keepsUndeclared: boolean;
  /** Set where other keys are an error. */
  readonly knownKeys: ReadonlySet<string> | undefined;

  errorTemplate(failure: Failure): ErrorTemplate;
}

/** The node for any key of the data, if the scene checks that. */
export function childNode(
  { children, namedKeys, each }: FieldNode,
  key: string,
): FieldNode | undefined {
  return namedKeys.has(key) ? children.find((child) => child.key === key)?.node : each;
}
