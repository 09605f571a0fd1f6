import { type Container, getOwn, isContainer, keysOf } from '../values/containers.js';
import { isSame } from '../values/sameness.js';
import type { Inspection } from './inspection.js';
import type { Layer } from './layer.js';
import type { Precedent } from './request-data.js';
import { TextField } from './text-field.js';

export function checkedValue({ checked }: Inspection, key: string): unknown {
  return isContainer(checked) ? getOwn(checked, key) : undefined;
}

/** The top-level keys that a validator checks, and has a value for. */
export function checkedKeys(inspection: Inspection): string[] {
  const { checked } = inspection;
  const keys = isContainer(checked) ? keysOf(checked as Container).map(String) : [];
  return keys.filter((key) => inspection.checks(key));
}

const UNREAD = { isForm: false, trim: false };

/** Whether two validators found the same thing in the same place of the request, or both nothing. */
export function isSameOrigin(key: string, a: Layer | undefined, b: Layer | undefined): boolean {
  return (
    a?.source === b?.source &&
    isSame(a?.read(key, undefined, UNREAD), b?.read(key, undefined, UNREAD))
  );
}

/** Whether a validator's own steps before the rules can have changed a field. */
function mayChange({ top, setup, isRevised }: Inspection, key: string): boolean {
  const { fixed } = setup.site;
  if (isRevised || !fixed || fixed.hooks.before.length > 0 || setup.options.trim) return true;
  const isChanged = (outline = top.child(key)): boolean =>
    outline !== undefined &&
    (outline.nestings.length > 0 ||
      outline.calls.some(({ rule }) => rule.replaces) ||
      outline.cursors.some(({ changes }) =>
        changes.some(({ kind }) => kind === 'defaults' || kind === 'preprocessors'),
      ) ||
      [...outline.named.values(), outline.each].some((child) => child && isChanged(child)));
  return isChanged();
}

/** Has a validator start from the values that the earlier ones checked. */
export function precedentOf(earlier: readonly Inspection[]): Precedent {
  return {
    rows: earlier.map(({ checked }) => checked).findLast(Array.isArray),
    keys: () => earlier.flatMap(checkedKeys),
    settle(key, layer, field) {
      const checking = earlier.filter((one) => one.checks(key));
      const last = checking.at(-1);
      if (!last) return undefined;
      const value = checkedValue(last, key);
      // A field that this validator only reads is the one that was checked, wherever it came from.
      if (!field?.outlines.some(({ isKept }) => isKept))
        return value === undefined ? undefined : [value];
      if (!isSameOrigin(key, layer, last.readRequest().layerOf(key))) return undefined;
      const agreed = new TextField([
        ...field.outlines,
        ...checking.flatMap(({ top }) => top.child(key) ?? []),
      ]);
      if (!layer) return [value];
      return [
        checking.some((one) => mayChange(one, key))
          ? layer.readAgain(value, agreed)
          : layer.read(key, agreed),
      ];
    },
  };
}
