import { mistake } from '../../errors/runtime-exception.js';
import { isNearMiss } from '../../errors/spelling.js';
import { warn } from '../../errors/warning.js';
import { COLLECTIONS, type Fields, methodAdvice } from '../../language/validator.js';
import { listOf } from '../../values/containers.js';
import { overlaps, parsePattern } from '../../values/path.js';

export const BY_FIELD = [
  'casts',
  'defaults',
  'preprocessors',
  'filters',
  'postprocessors',
] as const;

function verifyExceptions(exceptions: unknown): void {
  const isPair = (pair: unknown): boolean =>
    Array.isArray(pair) &&
    typeof pair[0] === 'function' &&
    listOf(pair[1]).every((name) => typeof name === 'string');
  if (exceptions === undefined || typeof exceptions === 'function') return;
  if (Array.isArray(exceptions) && exceptions.every(isPair)) return;
  mistake("exceptions is a class, or [[Class, ['name', 'age.required']], ...].");
}

/** A key that names no field may serve a subclass or a scene, so only a near miss is refused. */
function refuseMistypedFields(fields: Fields): void {
  const declared = Object.keys(fields.rules ?? {});
  for (const kind of BY_FIELD) {
    for (const key of Object.keys(fields[kind] ?? {})) {
      if (declared.some((field) => overlaps(parsePattern(key), parsePattern(field)))) continue;
      const meant = declared.find((field) => isNearMiss(key, field));
      if (meant) mistake(`${kind}: Unknown field "${key}". Did you mean "${meant}"?`);
    }
  }
}

/** PHP's validators give their parts from methods. One that takes arguments is plainly a helper. */
export function warnOfMethods(validator: string, methods: ReadonlyMap<string, unknown>): void {
  for (const name of COLLECTIONS) {
    const method = methods.get(name);
    if (typeof method === 'function' && (method.length === 0 || name === 'rules'))
      warn(`${validator}: ${methodAdvice(name)}`);
  }
}

/** The mistakes that show in the fields alone, whatever the scene. */
export function verifyDefinition(fields: Fields): void {
  verifyExceptions(fields.exceptions);
  refuseMistypedFields(fields);
}

declare module '../../errors/left-out.js' {
  interface OptionalParts {
    verifyDefinition: typeof verifyDefinition;
    warnOfMethods: typeof warnOfMethods;
  }
}
