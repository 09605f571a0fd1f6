import type { SceneOptions } from '../definition/fields.js';
import { type SceneDraft, type SceneInput, ValidateScene } from '../definition/scene-builder.js';
import { mistake, within } from '../errors/runtime-exception.js';
import { refuseUnknownKeys, unknownName } from '../errors/unknown-name.js';
import { readHooks } from '../processing/hooks.js';
import type { Steps } from '../run/waiting.js';
import { callMethod } from '../values/callables.js';
import type { Blueprint } from './blueprint.js';

/** One scene, as far as it is known without data. */
interface Link {
  readonly draft: SceneDraft;
  /** The scene method, which edits a copy of the draft on each check. */
  readonly method: string | undefined;
}

/** A scene and those that it uses, up to a selector method if there is one. */
export interface Chain {
  readonly links: readonly Link[];
  readonly selector: string | undefined;
}

export const WHOLE: Chain = {
  links: [{ draft: { name: undefined, edits: [] }, method: undefined }],
  selector: undefined,
};

function optionsOf(blueprint: Blueprint, name: string): SceneOptions | undefined {
  const { scenes = {} } = blueprint.fields;
  if (!Object.hasOwn(scenes, name)) return undefined;
  const scene = scenes[name];
  if (typeof scene !== 'object' || scene === null)
    mistake('A scene is a list of fields, or an object.');
  const options: SceneOptions = Array.isArray(scene) ? { fields: scene } : (scene as SceneOptions);
  refuseUnknownKeys('scene option', options, ['fields', 'use', 'event', 'before', 'after']);
  return options;
}

export function fieldsDraft(name: string | undefined, fields: unknown): SceneDraft {
  if (!Array.isArray(fields) || fields.some((field) => typeof field !== 'string')) {
    mistake(
      'The fields of a scene are a list of names. For more, write { fields, use, event, before, after }.',
    );
  }
  return { name, edits: [['only', fields]] };
}

function draftOf(blueprint: Blueprint, name: string, options: SceneOptions): SceneDraft {
  // With neither fields nor `use`, a scene checks everything.
  const fields = options.fields ?? (options.use === undefined ? undefined : []);
  const draft = fields ? fieldsDraft(name, fields) : { name, edits: [] };
  const hooks = (['event', 'before', 'after'] as const).flatMap((phase) =>
    readHooks(blueprint, phase, options[phase]),
  );
  return hooks.length > 0 ? { ...draft, hooks } : draft;
}

export function sceneNames(blueprint: Blueprint): string[] {
  return [...Object.keys(blueprint.fields.scenes ?? {}), ...blueprint.namesAfter('scene')];
}

function follow(blueprint: Blueprint, name: string, visited: readonly string[]): Chain {
  if (visited.includes(name)) mistake(`Scenes form a cycle: ${[...visited, name].join(' > ')}.`);
  const options = optionsOf(blueprint, name);
  const method = blueprint.method('scene', name);
  if (!options && !method) {
    const selectors = visited.length > 0 ? blueprint.namesAfter('use') : [];
    unknownName('scene', name, [...sceneNames(blueprint), ...selectors]);
  }
  const link = { draft: draftOf(blueprint, name, options ?? {}), method };
  const use = options?.use;
  const selector = use === undefined ? undefined : blueprint.method('use', use);
  if (use === undefined || selector) return { links: [link], selector };
  const rest = follow(blueprint, use, [...visited, name]);
  return { links: [link, ...rest.links], selector: rest.selector };
}

export function chainOf(blueprint: Blueprint, name: string | undefined): Chain {
  if (name === undefined) return WHOLE;
  let chain = blueprint.chains.get(name);
  if (!chain) {
    if (typeof name !== 'string') mistake('The name of a scene is a string.');
    chain = within(blueprint.name, () => follow(blueprint, name, []));
    blueprint.chains.set(name, chain);
  }
  return chain;
}

/** Runs the chain's scene methods. */
export function* draftsOf(chain: Chain, owner: object, input: SceneInput): Steps<SceneDraft[]> {
  const drafts: SceneDraft[] = [];
  for (const { draft: base, method } of chain.links) {
    const draft: SceneDraft = method
      ? { name: base.name, edits: base.edits.slice(), hooks: base.hooks }
      : base;
    drafts.push(draft);
    if (!method) continue;
    const result = callMethod(owner, method, [new ValidateScene(draft, input)]);
    if (result !== undefined) yield result;
    if (draft.waits) yield Promise.all(draft.waits);
  }
  return drafts;
}
