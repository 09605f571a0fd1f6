import { mistake } from '../../errors/runtime-exception.js';
import { oneOf } from '../../errors/unknown-name.js';
import { kept } from '../../values/kept.js';
import { isNumeric } from '../../values/numbers.js';

export interface Parameter {
  readonly name: string;
  readonly isOptional: boolean;
  readonly isRest: boolean;
  readonly mayBeField: boolean;
  /** `number`, `count`, or the words that it may be, between slashes. */
  readonly form: string | undefined;
}

const signatures = new Map<string, readonly Parameter[]>();

export function parseSignature(signature = ''): readonly Parameter[] {
  return kept(signatures, signature, () => readSignature(signature));
}

function readSignature(signature: string): Parameter[] {
  return signature
    .split(',')
    .filter(Boolean)
    .map((text) => ({
      name: text.replace(/[[\].@]|=.*/g, ''),
      form: /=([^\]]*)/.exec(text)?.[1],
      isOptional: text.includes('['),
      isRest: text.includes('...'),
      mayBeField: text.includes('@'),
    }));
}

export function usageOf(name: string, signature: string): string {
  return `${name}:${signature.replace(/@|=[^,\]]*/g, '')}`;
}

export function checkArity(name: string, signature: string | undefined, count: number): void {
  const parameters = parseSignature(signature);
  const least = parameters.filter(({ isOptional }) => !isOptional).length;
  const isOpen = parameters.some(({ isRest }) => isRest);
  if (count >= least && (isOpen || count <= parameters.length)) return;
  if (!signature) mistake(`The rule "${name}" takes no parameters.`);
  mistake(`The rule "${name}" is written ${usageOf(name, signature)}.`);
}

export function numberParameter(text: string | undefined): string {
  return isNumeric(text) ? text.trim() : mistake(`"${text}" is not a number.`);
}

export function countParameter(text: string | undefined): number {
  return /^\s*\d+\s*$/.test(text ?? '') ? Number(text) : mistake(`"${text}" is not a count.`);
}

/** Which of the known options are given, in any letter case. */
export function optionsOf<T extends string>(params: readonly string[], known: readonly T[]): T[] {
  return params.map((param) => oneOf('option', param.trim().toLowerCase(), known));
}

export function isStrict(params: readonly string[]): boolean {
  return optionsOf(params, ['strict']).length > 0;
}
