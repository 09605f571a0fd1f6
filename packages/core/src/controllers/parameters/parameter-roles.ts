import { mistake } from '../../errors/runtime-exception.js';
import type { MethodSpec, Role } from '../method-spec.js';
import { knownType } from './inference.js';
import { areShort, GIVE_THE_NAME } from './renaming.js';
import { parseSignature } from './signature.js';

const FRAMEWORK_NAME = /^_*(?:ctx|context|c|req|request|res|response|next)?\d*$/;

/** Whether the framework's argument at this position could go by this name. */
function suitsPosition(name: string, position: number, count: number): boolean {
  if (name.includes('next')) return position === count - 1;
  return name.includes('res') ? position === 1 && count > 2 : position === 0;
}

/** Tells the parameters that get fields from those that get the framework's own arguments. */
export function rolesOf(
  spec: MethodSpec,
  declared: ReadonlySet<string>,
  frameworkCount: number,
): Role[] {
  const signature = parseSignature(spec.original);
  const count = Math.max(
    signature.length,
    spec.types?.length ?? 0,
    ...[...spec.params.keys()].map((at) => at + 1),
  );
  const parameters = Array.from({ length: count }, (_, at) => {
    const parameter = signature[at] ?? {};
    const { name, isRest } = parameter;
    const type = knownType(spec.types?.[at], parameter);
    const hasFrameworkName = name !== undefined && FRAMEWORK_NAME.test(name);
    const hasFieldName = name !== undefined && declared.has(name);
    const isField =
      spec.params.has(at) || Boolean(type && !isRest) || (hasFieldName && !hasFrameworkName);
    return { parameter, type, isField, hasFrameworkName, hasFieldName };
  });
  const isBare = spec.validations.some(({ validator, rules }) => !validator && !rules);
  const isPlainHandler = !isBare && !parameters.some(({ isField }) => isField);
  // With every field named by `@Param`, what a minifier has left can only be the framework's.
  const isNamed =
    !isBare && declared.size === 0 && [...spec.params.values()].every(({ name }) => name);
  const mayBeMinified =
    (isPlainHandler || isNamed) && signature.every(({ name }) => name) && areShort(signature);

  let used = 0;
  return parameters.map(({ parameter, type, isField, hasFrameworkName, hasFieldName }, at) => {
    const { name = '' } = parameter;
    const asField = { parameter, type, framework: undefined };
    // A plain handler may destructure its arguments, or have had its names minified.
    const needsMinifier = !hasFrameworkName && !(isPlainHandler && name.length <= 1);
    if (isField || (needsMinifier && !mayBeMinified)) return asField;
    if (hasFieldName && !suitsPosition(name, used, frameworkCount)) return asField;
    if (hasFieldName && !isPlainHandler && !spec.types) {
      mistake(
        `"${name}" could be a field or the framework's argument. Rename it, or give it @Param.`,
      );
    }
    if (used >= frameworkCount)
      mistake(
        `Parameter ${at + 1} is neither a field nor one of the framework's arguments. ${GIVE_THE_NAME}`,
      );
    return { parameter, type, framework: used++, needsMinifier };
  });
}
