import { loadLazily } from './lazy.js';

type Decorate = (...args: unknown[]) => unknown;

const reflect = Reflect as {
  getOwnMetadata?: (...args: unknown[]) => unknown;
  decorate?: Decorate;
};

/** Compiled decorators record their types only if this has run first. */
export function enableMetadata(): void {
  if (!reflect.getOwnMetadata) loadLazily('reflect-metadata');
}

/** Present with `emitDecoratorMetadata`, which tsx and esbuild do not support. */
export function parameterTypes(target: object, key: PropertyKey): readonly unknown[] | undefined {
  return reflect.getOwnMetadata?.('design:paramtypes', target, key) as unknown[] | undefined;
}

type Finish = (
  target: object,
  key: PropertyKey,
  descriptor: PropertyDescriptor,
) => PropertyDescriptor;

let installed: Decorate | undefined;
let depth = 0;

/** Whether `tsc`'s helper is applying decorators, and will call the `finish` below. */
export const willBeFinished = (): boolean => depth > 0;

/**
 * `tsc` discards what a parameter decorator returns, so a method with only `@Param` would run
 * unvalidated when mounted by hand. Its helper does go through `Reflect.decorate`, and that is
 * the one place where such a method can still be wrapped.
 */
export function finishDecorationWith(finish: Finish): void {
  const { decorate } = reflect;
  if (!decorate || decorate === installed) return;
  installed = (...args) => {
    depth++;
    try {
      const result = decorate(...args);
      const [, target, key] = args as [unknown, object, PropertyKey | undefined];
      return key !== undefined && result ? finish(target, key, result) : result;
    } finally {
      depth--;
    }
  };
  reflect.decorate = installed;
}
