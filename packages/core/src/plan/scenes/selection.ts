import type { EditedScene, SceneEdit } from '../../language/scene-edits.js';
import { isIndex } from '../../values/containers.js';
import { covers, overlaps, type Pattern, parsePattern, WILDCARD } from '../../values/path.js';

/** An edit, with the patterns that it names. `true` names the empty one, which covers all. */
export interface SelectionEdit {
  readonly action: SceneEdit[0];
  readonly names: readonly string[];
  readonly patterns: readonly Pattern[];
  readonly rules: unknown;
  /** Tells it from the other edits of a check, however many scenes are added later. */
  readonly id: string;
  /** Its scene's place in the chain: a scene comes before those that it uses. */
  readonly scene: number;
}

function readEdit([action, subject, rules]: SceneEdit, scene: number, at: number): SelectionEdit {
  const names = subject === true ? [] : [subject].flat();
  const patterns = subject === true ? [[]] : names.map(parsePattern);
  return { action, names, patterns, rules, id: `${scene}.${at}`, scene };
}

/** What `scenes` writes changes the scenes that it uses, so it comes after them. */
function inOrder(
  scenes: readonly SelectionEdit[][],
  editedScenes: readonly EditedScene[],
): SelectionEdit[] {
  const [own, ...rest] = scenes;
  if (!own) return [];
  const used = inOrder(rest, editedScenes.slice(1));
  return editedScenes[0]?.written ? [...used, ...own] : [...own, ...used];
}

export const isItemKey = (key: Pattern[number]): boolean => key === WILDCARD || isIndex(key);

/** Which places a chain of scenes checks. It knows places by their patterns, and no rule. */
export class Selection {
  /** Every scene's edits, in the order in which they change the rules. */
  readonly edits: readonly SelectionEdit[];
  readonly #scenes: readonly SelectionEdit[][];

  constructor(editedScenes: readonly EditedScene[]) {
    this.#scenes = editedScenes.map(({ edits }, scene) =>
      edits.map((edit, at) => readEdit(edit, scene, at)),
    );
    this.edits = inOrder(this.#scenes, editedScenes);
  }

  selects(place: Pattern, from = 0): boolean {
    if (this.edits.length === 0) return from < this.#scenes.length;
    return this.#scenes
      .slice(from)
      .reduceRight((isUsed, edits) => selectedBy(edits, place, isUsed), false);
  }

  /** Whether the scene picks something inside the place, if not the place itself. */
  selectsInside(place: Pattern): boolean {
    const isInside = (pattern: Pattern): boolean =>
      pattern.length > place.length &&
      covers(pattern.slice(0, place.length), place) &&
      this.selects([...place, ...pattern.slice(place.length)]);
    return this.edits.some(({ patterns }) => patterns.some(isInside));
  }

  /** Whether the scene says anything about a field inside the place. */
  namesInside(place: Pattern): boolean {
    return this.edits.some(({ patterns }) =>
      patterns.some((pattern) => pattern.length > place.length && overlaps(place, pattern)),
    );
  }

  /** Whether the place may be absent, for a rule that `scene` added after `since` edits. */
  isPartial(
    place: Pattern,
    { since, scene } = { since: 0, scene: Number.POSITIVE_INFINITY },
  ): boolean {
    // A used scene does not relax what only the scene that uses it checks.
    const isTheirs = (from: number): boolean =>
      from <= scene && (this.selects(place, from) || !this.selects(place) || from === 0);
    const reaches = (pattern: Pattern): boolean =>
      covers(pattern, place) && !place.slice(pattern.length).some(isItemKey);
    return this.edits.some(
      (edit, at) =>
        edit.action === 'partial' &&
        at >= since &&
        edit.patterns.some(reaches) &&
        isTheirs(edit.scene),
    );
  }
}

/** `isUsed` says whether a scene that this one uses has the place. */
function selectedBy(edits: readonly SelectionEdit[], place: Pattern, isUsed: boolean): boolean {
  let [isOwn, isDropped, isExcepted] = [true, false, false];
  for (const { action, patterns } of edits) {
    const isNamed = patterns.some((pattern) => covers(pattern, place));
    if (action === 'only') isOwn = isNamed;
    else if (!isNamed) continue;
    else if (action === 'add') [isOwn, isDropped] = [true, false];
    else if (action === 'append') isOwn ||= !isDropped;
    else if (action === 'drop' || action === 'except') {
      [isOwn, isDropped] = [false, true];
      isExcepted ||= action === 'except';
    }
  }
  return isOwn || (isUsed && !isExcepted);
}
