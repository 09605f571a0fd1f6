import { hasBuiltIn } from '../rules/built-in.js';
import { getOwn, isPlainObject } from '../values/containers.js';
import type { Inspection } from './inspection.js';
import { isSameOrigin } from './precedent.js';

export const layerOf = (inspection: Inspection, key: string) =>
  inspection.readRequest().layerOf(key);

export const delivers = ({ output }: Inspection, key: string): boolean =>
  isPlainObject(output) && getOwn(output, key) !== undefined;

/** It passes on a value that the client sent, rather than a default. */
export const deliversSent = (inspection: Inspection, key: string): boolean =>
  delivers(inspection, key) && layerOf(inspection, key) !== undefined;

/** Whether one has the key for a parameter with a source of its own, where the other found another. */
export const areApart = (a: Inspection, b: Inspection, key: string): boolean =>
  (a.mayDiffer || b.mayDiffer) &&
  a.checks(key) &&
  b.checks(key) &&
  !isSameOrigin(key, layerOf(a, key), layerOf(b, key));

/** With `prohibited` on the body, and the field from the path, a route says where it may be sent. */
function onlyBarsSource(judge: Inspection, supplier: Inspection, key: string): boolean {
  const calls = judge.top.child(key)?.calls ?? [];
  const own = judge.setup.sources.of(key);
  return (
    (hasBuiltIn(calls, 'prohibited') || hasBuiltIn(calls, 'missing')) &&
    !supplier.setup.sources.of(key).some((source) => own.includes(source))
  );
}

/**
 * The validator whose value the handler gets for a field that `judge` names, if `judge` looked for
 * it in another place. A wildcard at the top speaks only for the keys of its own sources.
 */
export function foreignSupplier(
  judge: Inspection,
  key: string,
  stack: readonly Inspection[],
): Inspection | undefined {
  if (judge.mayDiffer || !judge.checks(key) || deliversSent(judge, key)) return undefined;
  const able = stack.filter((one) => !one.mayDiffer && delivers(one, key));
  const supplier = able.findLast((one) => deliversSent(one, key)) ?? able.at(-1);
  if (!supplier || isSameOrigin(key, layerOf(judge, key), layerOf(supplier, key))) return undefined;
  return onlyBarsSource(judge, supplier, key) ? undefined : supplier;
}
