import { mistake } from '../../errors/runtime-exception.js';
import type { EditedScene } from '../../language/scene-edits.js';
import { isDeclared } from '../../plan/mistakes/field-names.js';
import type { Plan } from '../../plan/plan.js';
import { entriesOf } from '../../plan/scenes/entries.js';
import { type Chain, chainOf, hasScene, sceneOfFields } from '../../plan/scenes/scene-chain.js';
import type { Site } from '../../plan/site.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import { callMethod } from '../../values/callables.js';
import { copyData } from '../../values/clone.js';
import { type Container, isPlainContainer, type Key } from '../../values/containers.js';
import { type Path, parsePattern, valueAt } from '../../values/path.js';
import { isSame } from '../../values/sameness.js';
import { textOf } from '../../values/text.js';
import type { Refusal } from '../opened.js';
import type { Run } from '../run.js';
import type { Steps } from '../waiting.js';
import { mayChangeLater, tryPlan } from './trial.js';

function* leavesOf(node: FieldNode, path: Path): Generator<readonly [FieldNode, Path]> {
  if (node.children.length === 0) yield [node, path];
  for (const { key, node: child } of node.children) yield* leavesOf(child, [...path, key]);
}

function holds(value: unknown, choice: unknown): boolean {
  return (
    value === choice ||
    (isPlainContainer(value) && Object.values(value).some((item) => holds(item, choice)))
  );
}

/**
 * A choice that is no scene is the client's error if it is what the client sent, or stands for a
 * field that the client left out.
 */
function blameField(choice: unknown, plan: Plan, checked: unknown): Refusal | undefined {
  const leaves = [...leavesOf(plan.root, [])].map(([node, path]) => ({
    node,
    path,
    value: valueAt(checked, path),
  }));
  const isNothing = choice === undefined || choice === null;
  const sent = leaves.find(({ value }) => !isNothing && value === choice);
  const missing = leaves.find(
    ({ value }) =>
      (value === undefined || value === null) &&
      (isNothing || textOf(choice)?.includes(String(value))),
  );
  // A nested validator or a schema has its fields inside one leaf.
  const around = leaves.find(
    ({ value, path }) =>
      path.length > 0 && isPlainContainer(value) && (isNothing || holds(value, choice)),
  );
  const blamed = sent ?? missing ?? around;
  return (
    blamed && {
      errorTemplate: blamed.node.errorTemplate(blamed === missing ? 'required' : 'choice'),
      verdict: false,
      path: blamed.path,
    }
  );
}

function namesFields(list: readonly unknown[], { blueprint }: Site): boolean {
  const entries = blueprint.once(namesFields, () => entriesOf(blueprint, []));
  return list.every(
    (name) => typeof name === 'string' && isDeclared(blueprint, entries, parsePattern(name)),
  );
}

/** What a selector method's result adds to the scenes so far. */
function readChoice(
  choice: unknown,
  selector: string,
  {
    site,
    editedScenes,
    plan,
    checked,
  }: { site: Site; editedScenes: readonly EditedScene[]; plan: Plan; checked: unknown },
): Pick<Chain, 'links' | 'selector'> | Refusal {
  if (Array.isArray(choice)) {
    const refusal = namesFields(choice, site) ? undefined : blameField(choice, plan, checked);
    return (
      refusal ?? {
        links: [{ edited: sceneOfFields(site.scene, choice), method: undefined }],
        selector: undefined,
      }
    );
  }
  const names = editedScenes.map(({ name }) => name);
  const chain =
    typeof choice === 'string' &&
    hasScene(site.blueprint, choice) &&
    chainOf(site.blueprint, choice);
  if (chain && !chain.links.some(({ edited }) => names.includes(edited.name))) return chain;
  const refusal = blameField(choice, plan, checked);
  if (refusal) return refusal;
  if (typeof choice !== 'string')
    mistake(`${selector}() must return a scene's name or a list of fields.`);
  // This names an unknown scene.
  chainOf(site.blueprint, choice);
  return mistake(`Scenes form a cycle: ${[...names, choice].join(' > ')}.`);
}

/** Checks the fields so far, and asks the selector method. Gives nothing if one of them fails. */
export function* select(
  selector: string,
  sofar: { site: Site; editedScenes: readonly EditedScene[]; plan: Plan },
  data: Container,
  run: Run,
  path: Key[],
): Steps<Pick<Chain, 'links' | 'selector'> | Refusal | undefined> {
  const { site, editedScenes, plan } = sofar;
  const defers = mayChangeLater(plan, site, editedScenes);
  const { output, hasDeferred } = yield* tryPlan(plan, data, run, path, defers);
  if (output === undefined) return undefined;
  // A selector that cannot choose may have been given a value that a deferred rule refuses.
  function* isRefused(): Steps<boolean> {
    return hasDeferred && (yield* tryPlan(plan, data, run, path, false)).output === undefined;
  }
  try {
    // A further validator may have the scene worked out again, mostly for the same fields.
    const known = run.isRulesOnly && (run.recall(selector, path) as [unknown, unknown] | undefined);
    const given = copyData(output);
    const choice =
      known && isSame(known[0], given)
        ? known[1]
        : yield callMethod(site.validator ?? run.validator, selector, [output]);
    run.journal.add(selector, path, [given, choice]);
    const chosen = readChoice(choice, selector, { ...sofar, checked: output });
    return 'errorTemplate' in chosen && (yield* isRefused()) ? undefined : chosen;
  } catch (error) {
    if (yield* isRefused()) return undefined;
    throw error;
  }
}
