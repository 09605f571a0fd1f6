import { mistake } from '../../errors/runtime-exception.js';
import type { MethodSpec, Role } from '../method-spec.js';
import type { SignatureParameter } from './signature.js';

// Compilers rename parameters and leave no record of it, so these are doubts, and give warnings.

export const GIVE_THE_NAME = "Give the field's name with @Param({ name: '...' }).";

const sourceOf = (value: unknown): string =>
  typeof value === 'function' ? Function.prototype.toString.call(value) : '';

/** `limit`, for the `limit2`, `limit$1` or `limit_1` that a compiler makes of it. */
const stemOf = (name: string): string | undefined => /^(.*?)[$_]?\d+$/.exec(name)?.[1];

/** Whether a minifier could have chosen all of these names. */
export const areShort = (signature: readonly SignatureParameter[]): boolean =>
  signature.every(({ name = '' }) => name.length <= 2);

function keepsNames({ original, types }: MethodSpec, Class: unknown): boolean {
  const classSource = sourceOf(Class);
  // tsx removes white space but keeps names, as those of esbuild's helpers show.
  if (/\b__(?:name|runInitializers)\d*\(/.test(classSource)) return true;
  // With `keepNames`, the same helper is there under a minified name.
  if (/\bstatic\s*\{\s*[\w$]{1,2}\(this,\s*"/.test(classSource)) return false;
  const hasSpaces = /^[^{]*\) \{/.test(sourceOf(original)) || /\) \{\n/.test(sourceOf(original));
  return hasSpaces && (types !== undefined || (Class as { name: string }).name.length > 2);
}

/** What a compiler may have done to a method's parameters, such that one gets the wrong value. */
export function doubtsAbout(
  spec: MethodSpec,
  roles: readonly Role[],
  declared: ReadonlySet<string>,
  Class: unknown,
): string[] {
  const signature = roles.map(({ parameter }) => parameter);
  const isTaken = (name: string): boolean => signature.some((one) => one.name === name);
  const isMinified = areShort(signature) && !keepsNames(spec, Class);
  const stray = roles.find(({ needsMinifier }) => needsMinifier)?.parameter.name;
  if (stray && !isMinified)
    mistake(`"${stray}" is neither a field nor one of the framework's arguments. Give it rules.`);
  const doubts = roles.flatMap(({ parameter: { name }, framework }, at) => {
    const isField = framework === undefined;
    if (!name || spec.params.get(at)?.name || (!isField && declared.size === 0)) return [];
    if (isMinified) {
      const role = isField ? `the field "${name}"` : "the framework's argument";
      return `The parameter "${name}" may have been minified, and gets ${role}. ${GIVE_THE_NAME} Or have the minifier keep names.`;
    }
    const stem = stemOf(name);
    if (stem === undefined) return [];
    const isMeant = declared.has(stem) ? !isTaken(stem) : isField && !declared.has(name);
    return isMeant || stem === ''
      ? `The parameter "${name}" may have been renamed by a compiler${stem && `, from "${stem}"`}. ${GIVE_THE_NAME}`
      : [];
  });
  if (/\b_?arguments\.length\s*>\s*\d+\s*&&/.test(sourceOf(spec.original))) {
    doubts.push('Its default values were compiled away. Compile for ES2017 or later.');
  }
  if (spec.isWrapped && signature.every(({ isRest }) => isRest)) {
    doubts.push('Another decorator hides its parameters. Put @Validated nearest to the method.');
  }
  return doubts;
}
