export type ProcessorKind = 'defaults' | 'preprocessors' | 'filters' | 'postprocessors';

export interface HookUse {
  readonly phase: 'event' | 'before' | 'after';
  readonly target: unknown;
  readonly args: readonly unknown[];
}

export type SceneEdit =
  | readonly ['only' | 'partial', readonly string[] | true]
  /** `mention` makes a name known to the scene, and does nothing else. */
  | readonly ['add' | 'drop' | 'except' | 'mention', string]
  | readonly ['append' | 'remove', string, unknown];

/** What a scene asks for, as plain data: the same edits lead to the same cached plan. */
export interface EditedScene {
  readonly name: string | undefined;
  readonly edits: SceneEdit[];
  /** How many edits `scenes` writes beside its fields. They change the scenes that it uses too. */
  readonly written?: number | undefined;
  hooks?: HookUse[] | undefined;
  processors?: { kind: ProcessorKind; field: string; spec: unknown }[];
  eventsFirst?: boolean;
  /** Asynchronous `sometimes` conditions. */
  waits?: PromiseLike<unknown>[];
}

export interface SceneInput {
  readonly data: object;
  readonly context: unknown;
}
