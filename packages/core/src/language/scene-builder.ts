import { mistake } from '../errors/runtime-exception.js';
import { type AnyClass, isThenable, type MethodReference } from '../values/callables.js';
import { TAKERS, ValidateCollection, withoutTakers } from '../values/collection.js';
import { listOf } from '../values/containers.js';
import { parsePath, valueAt } from '../values/path.js';
import type { HookResult, ValidateEvent } from './event.js';
import type { FieldRules } from './fields.js';
import type { EditedScene, HookUse, ProcessorKind, SceneEdit, SceneInput } from './scene-edits.js';

export type HookFunction = {
  hook(data: Record<string, unknown>, ...args: unknown[]): HookResult;
}['hook'];

/**
 * What a method `sceneName(scene)` gets. The method runs on each check, so it may read the data.
 *
 * @example
 * sceneEdit(scene: ValidateScene) {
 *   scene.only(['id', 'title']).remove('title', 'required').append('title', 'max:50');
 * }
 */
export class ValidateScene<Context = unknown> {
  readonly #edited: EditedScene;
  readonly #input: SceneInput;
  readonly #validator: { readonly rules?: object } | undefined;

  constructor(edited: EditedScene, input: SceneInput, validator?: object) {
    this.#edited = edited;
    this.#input = input;
    this.#validator = validator;
  }

  get context(): Context {
    return this.#input.context as Context;
  }

  /** The fields to check; `true` for all, which is also the default. */
  only(fields: readonly string[] | true): this {
    if (fields !== true && !Array.isArray(fields))
      mistake('only() takes a list of fields, or true.');
    return this.#edit(['only', fields]);
  }

  appendCheckField(field: string): this {
    return this.#edit(['add', field]);
  }

  removeCheckField(field: string): this {
    return this.#edit(['drop', field]);
  }

  append(field: string, rules: FieldRules): this {
    return this.#edit(['append', field, rules]);
  }

  /** Removes rules by name, whatever their parameters; all of them if none is named. */
  remove(field: string, rules: FieldRules | null = null): this {
    return this.#edit(['remove', field, rules]);
  }

  /** Appends rules if the condition holds for the unchecked data. */
  sometimes(
    fields: string | readonly string[],
    rules: FieldRules,
    condition: (data: ValidateCollection) => unknown,
  ): this {
    const apply = (holds: unknown): void => {
      // The scene knows the field either way, or the data would decide whether its name is a mistake.
      for (const field of listOf(fields))
        this.#edit(holds ? ['append', field, rules] : ['mention', field]);
    };
    const result = condition(withoutTakers(new ValidateCollection(this.#input.data), TAKERS));
    if (!isThenable(result)) apply(result);
    else {
      const applied = Promise.resolve(result).then(apply);
      // The scene method may throw before anything awaits it.
      applied.catch(() => {});
      this.#edited.waits = [...(this.#edited.waits ?? []), applied];
    }
    return this;
  }

  event(event: AnyClass<ValidateEvent>, ...args: unknown[]): this {
    return this.#hook({ phase: 'event', target: event, args });
  }

  /** A function, or `name` for the method `beforeName`. */
  before(hook: string | HookFunction | MethodReference, ...args: unknown[]): this {
    return this.#hook({ phase: 'before', target: hook, args });
  }

  /** A function, or `name` for the method `afterName`. */
  after(hook: string | HookFunction | MethodReference, ...args: unknown[]): this {
    return this.#hook({ phase: 'after', target: hook, args });
  }

  /** With `false`, `before` and `after` run outside the event classes rather than inside them. */
  setEventPriority(eventsFirst: boolean): this {
    this.#edited.eventsFirst = eventsFirst;
    return this;
  }

  /** `null` cancels the class's default; `any` applies this one to a non-empty value too. */
  default(field: string, value: unknown, any = false): this {
    return this.#process('defaults', field, any && value !== null ? { value, any } : value);
  }

  /** `null` cancels the class's filter. */
  filter(field: string, filter: unknown): this {
    return this.#process('filters', field, filter);
  }

  preprocessor(field: string, processor: unknown, ...options: unknown[]): this {
    return this.#process(
      'preprocessors',
      field,
      options.length ? [processor, ...options] : processor,
    );
  }

  postprocessor(field: string, processor: unknown, ...options: unknown[]): this {
    return this.#process(
      'postprocessors',
      field,
      options.length ? [processor, ...options] : processor,
    );
  }

  /** The data as it came, unchecked. */
  getData(): Readonly<Record<string, unknown>>;
  getData(path: string, fallback?: unknown): unknown;
  getData(path?: string, fallback?: unknown): unknown {
    const value = path ? valueAt(this.#input.data, parsePath(path)) : this.#input.data;
    return value === undefined ? fallback : value;
  }

  getValidateData(): ValidateCollection {
    const fields = TAKERS.filter((name) => Object.hasOwn(this.#validator?.rules ?? {}, name));
    return withoutTakers(new ValidateCollection(this.#input.data), fields);
  }

  #edit(edit: SceneEdit): this {
    this.#edited.edits.push(edit);
    return this;
  }

  #hook(hook: HookUse): this {
    this.#edited.hooks = [...(this.#edited.hooks ?? []), hook];
    return this;
  }

  #process(kind: ProcessorKind, field: string, spec: unknown): this {
    this.#edited.processors = [...(this.#edited.processors ?? []), { kind, field, spec }];
    return this;
  }
}
