import { mistake, within } from '../../errors/runtime-exception.js';
import { refuseUnknownKeys, unknownName } from '../../errors/unknown-name.js';
import type { SceneOptions } from '../../language/fields.js';
import { readRules } from '../../language/rules/written-rules.js';
import { ValidateScene } from '../../language/scene-builder.js';
import type { EditedScene, SceneEdit, SceneInput } from '../../language/scene-edits.js';
import { readHooks } from '../../processing/hooks.js';
import { callMethod, isThenable } from '../../values/callables.js';
import { isPlainObject } from '../../values/containers.js';
import { parsePattern } from '../../values/path.js';
import type { Blueprint } from '../blueprint.js';
import { isDeclared } from '../mistakes/field-names.js';
import { entriesOf } from './entries.js';

/** One scene, as far as it is known without data. */
interface Link {
  readonly edited: EditedScene;
  /** The scene method, which edits a copy of the scene on each check. */
  readonly method: string | undefined;
}

/** A scene and those that it uses, up to a selector method if there is one. */
export interface Chain {
  readonly links: readonly Link[];
  readonly selector: string | undefined;
  /** It has no method of either kind, so its plan is the same for all data. */
  readonly isFixed: boolean;
}

const WHOLE: Chain = {
  links: [{ edited: { name: undefined, edits: [] }, method: undefined }],
  selector: undefined,
  isFixed: true,
};

function optionsOf(blueprint: Blueprint, name: string): SceneOptions | undefined {
  const { scenes = {} } = blueprint.fields;
  if (!Object.hasOwn(scenes, name)) return undefined;
  const scene = scenes[name];
  if (typeof scene !== 'object' || scene === null)
    mistake('A scene is a list of fields, or an object.');
  const options: SceneOptions = Array.isArray(scene) ? { fields: scene } : (scene as SceneOptions);
  refuseUnknownKeys('scene option', options, [
    'fields',
    'use',
    'except',
    'partial',
    'remove',
    'append',
    'event',
    'before',
    'after',
  ]);
  return options;
}

const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((field) => typeof field === 'string');

export function sceneOfFields(name: string | undefined, fields: unknown): EditedScene {
  if (!isNames(fields)) {
    mistake(
      'The fields of a scene are a list of names. For more, write { fields, use, event, before, after }.',
    );
  }
  return { name, edits: [['only', fields]] };
}

function editsOf(blueprint: Blueprint, options: SceneOptions): SceneEdit[] {
  const { except = [], partial = false, remove = {}, append = {} } = options;
  if (!isNames(except)) mistake('"except" is a list of fields.');
  if (typeof partial !== 'boolean' && !isNames(partial))
    mistake('"partial" is true, or a list of fields.');
  if (![remove, append].every(isPlainObject))
    mistake('"remove" and "append" are objects of rules by field.');
  for (const [field, rules] of [...Object.entries(remove), ...Object.entries(append)])
    if (rules !== null) within(`field "${field}"`, () => readRules(rules));
  // A scene method may add a field, but here a new name can only be a slip.
  const entries = Object.keys(append).length > 0 ? entriesOf(blueprint, []) : [];
  const stranger = Object.keys(append).find(
    (field) => !isDeclared(blueprint, entries, parsePattern(field)),
  );
  if (stranger !== undefined) unknownName('field', stranger, blueprint.written.keys());
  return [
    ...except.map((field): SceneEdit => ['except', field]),
    ...(partial ? [['partial', partial] as const] : []),
    ...Object.entries(remove).map(([field, rules]): SceneEdit => ['remove', field, rules]),
    ...Object.entries(append).map(([field, rules]): SceneEdit => ['append', field, rules]),
  ];
}

function writtenScene(blueprint: Blueprint, name: string, options: SceneOptions): EditedScene {
  // With neither fields nor `use`, a scene checks everything.
  const fields = options.fields ?? (options.use === undefined ? undefined : []);
  const edited = fields ? sceneOfFields(name, fields) : { name, edits: [] };
  const hooks = (['event', 'before', 'after'] as const).flatMap((phase) =>
    readHooks(blueprint.methods, phase, options[phase]),
  );
  const transforms = within(`scene "${name}"`, () => editsOf(blueprint, options));
  const edits = [...edited.edits, ...transforms];
  return { name, edits, written: transforms.length, hooks: hooks.length > 0 ? hooks : undefined };
}

export function hasScene(blueprint: Blueprint, name: string): boolean {
  return (
    Object.hasOwn(blueprint.fields.scenes ?? {}, name) ||
    Boolean(blueprint.methods.find('scene', name))
  );
}

function sceneNames(blueprint: Blueprint): string[] {
  return [...Object.keys(blueprint.fields.scenes ?? {}), ...blueprint.methods.namesAfter('scene')];
}

function follow(blueprint: Blueprint, name: string, visited: readonly string[]): Chain {
  if (visited.includes(name)) mistake(`Scenes form a cycle: ${[...visited, name].join(' > ')}.`);
  const options = optionsOf(blueprint, name);
  const method = blueprint.methods.find('scene', name);
  if (!options && !method) {
    const selectors = visited.length > 0 ? blueprint.methods.namesAfter('use') : [];
    unknownName('scene', name, [...sceneNames(blueprint), ...selectors]);
  }
  const link = { edited: writtenScene(blueprint, name, options ?? {}), method };
  const use = options?.use;
  const selector = use === undefined ? undefined : blueprint.methods.find('use', use);
  if (use === undefined || selector)
    return { links: [link], selector, isFixed: !method && !selector };
  const rest = follow(blueprint, use, [...visited, name]);
  return {
    links: [link, ...rest.links],
    selector: rest.selector,
    isFixed: !method && rest.isFixed,
  };
}

export function chainOf(blueprint: Blueprint, name: string | undefined): Chain {
  if (name === undefined) return WHOLE;
  const chains = blueprint.once(chainOf, () => new Map<string, Chain>());
  let chain = chains.get(name);
  if (!chain) {
    if (typeof name !== 'string') mistake('The name of a scene is a string.');
    chain = within(blueprint.name, () => follow(blueprint, name, []));
    chains.set(name, chain);
  }
  return chain;
}

/** Runs the chain's scene methods, adding to `editedScenes`. Gives a promise only if one of them waits. */
export function runSceneMethods(
  links: readonly Link[],
  validator: object,
  input: SceneInput,
  editedScenes: EditedScene[] = [],
): EditedScene[] | Promise<EditedScene[]> {
  for (const link of links) {
    if (!link.method) {
      editedScenes.push(link.edited);
      continue;
    }
    const { name, edits, written, hooks } = link.edited;
    const edited: EditedScene = { name, edits: [...edits], written, hooks };
    editedScenes.push(edited);
    const result = callMethod(validator, link.method, [
      new ValidateScene(edited, input, validator),
    ]);
    if (isThenable(result) || edited.waits) {
      return Promise.resolve(result)
        .then(() => Promise.all(edited.waits ?? []))
        .then(() =>
          runSceneMethods(links.slice(links.indexOf(link) + 1), validator, input, editedScenes),
        );
    }
  }
  return editedScenes;
}
