import { getOwn, isPlainContainer, isPlainObject, setOwn } from '../../values/containers.js';
import { valueAt } from '../../values/path.js';
import { isSame } from '../../values/sameness.js';
import { isBlank, textOf } from '../../values/text.js';
import { isJsonPart } from '../uploads/stored-parts.js';
import { FieldTree, isTree } from './brackets.js';
import { asTag } from './form-lists.js';
import { type JsonParts, looksLikeJson } from './json-parts.js';
import type { TextField } from './text-field.js';
import { depthToRead } from './trimming.js';
import { rowsOf } from './unnumbered-rows.js';
import { Unreadable, under } from './unreadable.js';

type Field = TextField | undefined;

/** It only keeps a place, as the `{}` that `JSON.stringify` writes for a `File` does. */
const holdsNothing = (value: unknown): boolean =>
  value === undefined ||
  value === null ||
  isBlank(value) ||
  (typeof value === 'object' && (isSame(value, {}) || isSame(value, [])));

/** The one value of two parts that were sent for the same place. */
function merged(first: unknown, second: unknown, depthLeft = depthToRead()): unknown {
  if (first === undefined || (holdsNothing(first) && !isBlank(second))) return second;
  if (holdsNothing(second) || isSame(first, second)) return first;
  if (textOf(first) !== undefined && textOf(first) === textOf(second)) return first;
  if (!isPlainObject(first) || !isPlainObject(second) || depthLeft < 0)
    throw new Unreadable('conflict');
  for (const [key, value] of Object.entries(second))
    setOwn(
      first,
      key,
      under(key, () => merged(getOwn(first, key), value, depthLeft - 1)),
    );
  return first;
}

const membersOf = (tree: FieldTree): unknown[] => tree.entries().map(([, value]) => value);

/** Parsers make a list of the parts that share a name, also where they are the halves of one object. */
function isRepeatedObject(tree: FieldTree, field: TextField): boolean {
  if (!field.isStructured || !tree.indexes()) return false;
  const members = membersOf(tree);
  return (
    members.length > 1 &&
    members.some((value) => looksLikeJson(value) || isJsonPart(value)) &&
    !field.inside(() => undefined).child('0')
  );
}

/** Makes one list or object of its JSON and the parts that are addressed into it, such as `r[0][img]`. */
export class PartMerger {
  constructor(
    private readonly parts: JsonParts,
    private readonly read: (sent: unknown, field: Field) => unknown,
  ) {}

  /** The value, in a list of one; nothing if no part is for all of the field. */
  merge(tree: FieldTree, field: TextField): readonly [unknown] | undefined {
    const wholes = tree.wholes.map(({ value }) => value);
    if (isRepeatedObject(tree, field)) {
      const members = membersOf(tree);
      const json = this.#jsonOfAll([...wholes, ...members.filter((one) => !isTree(one))], field);
      return [
        members.filter(isTree).reduce((sofar, one) => this.#addInto(sofar, one, field), json),
      ];
    }
    if (wholes.length === 0 || this.#areItems(tree, field)) return undefined;
    return [this.#addInto(this.#jsonOfAll(wholes, field), tree, field)];
  }

  /** Whether the parts under a list's own name are only further items, as `t=a` is beside `t[]=b`. */
  #areItems(tree: FieldTree, field: TextField): boolean {
    if (!field.isList) return false;
    const item = field.child('0');
    const isFlat = tree.indexes() !== undefined && !membersOf(tree).some(isTree);
    if (item && !isFlat) return false;
    // Rows that were sent one to a part, some as text and then some as files.
    if (item?.takesJson && tree.wholes.every(({ at }) => at > 0)) return true;
    return !tree.wholes.some(({ value }) =>
      this.parts.jsonIn(this.parts.asText(value, field), field),
    );
  }

  /** The one value of the parts that were each sent for all of a field. Rows follow one another. */
  #jsonOfAll(wholes: readonly unknown[], field: TextField): unknown {
    let all: unknown;
    for (const whole of wholes.map((value) => this.parts.asText(value, field))) {
      // A hidden input that is blank only stands in for the rest.
      if (isBlank(whole)) continue;
      const json = this.parts.jsonIn(whole, field);
      if (!json) throw new Unreadable(looksLikeJson(whole) ? 'json' : 'conflict');
      if (Array.isArray(all) && Array.isArray(json[0])) for (const row of json[0]) all.push(row);
      else all = merged(all, json[0]);
    }
    return all;
  }

  /** Puts the members of a tree at their places in some JSON. */
  #addInto(json: unknown, tree: FieldTree, field: Field): unknown {
    if (!isPlainContainer(json) || (holdsNothing(json) && !Array.isArray(json)))
      return merged(json, this.read(FieldTree.of(tree.entries()), field));
    // A union's tag may be on either side.
    const inner = field?.inside(
      (key) => valueAt(json, [key]) ?? asTag(this.read(tree.get(key), undefined)),
    );
    if (Array.isArray(json)) return this.#addIntoList(json, tree, inner);
    for (const [key, sent] of tree.entries()) {
      const value = under(key, () => this.#addMember(getOwn(json, key), sent, inner?.child(key)));
      setOwn(json, key, value);
    }
    return json;
  }

  #addMember(json: unknown, sent: unknown, field: Field): unknown {
    const isAddressed = !holdsNothing(json) && isTree(sent) && sent.wholes.length === 0;
    return isAddressed ? this.#addInto(json, sent, field) : merged(json, this.read(sent, field));
  }

  #addIntoList(list: unknown[], tree: FieldTree, field: Field): unknown[] {
    const indexes = tree.indexes();
    if (!indexes) throw new Unreadable('conflict');
    const { length } = list;
    const add = (at: number, number: number, sent: unknown): void => {
      const item = field?.child(String(at));
      list[at] = under(String(number), () => this.#addMember(list[at], sent, item));
    };
    // `JSON.stringify` writes a list of files as `[{},{}]`, and `docs[]` then fills those places.
    let free = list.every(holdsNothing) && field?.child('0')?.isFile ? 0 : length;
    for (const index of indexes) {
      const sent = tree.get(String(index));
      if (isTree(sent) && sent.isUnnumbered) {
        const rows = rowsOf([sent], field, length > 0) ?? [sent];
        // Only their order says which rows `r[][img]` are for, so each row must have one.
        if (length > 0 && rows.length !== length) throw new Unreadable('unnumbered');
        for (const [at, row] of rows.entries()) add(at, at, row);
      } else if (!tree.isAppended(String(index)))
        add(index < length ? index : list.length, index, sent);
      else add(free < length ? free++ : list.length, index, sent);
    }
    return list;
  }
}
