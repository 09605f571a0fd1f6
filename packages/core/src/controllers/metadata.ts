import * as polyfill from 'reflect-metadata/no-conflict';

type Decorate = (...args: unknown[]) => unknown;

const reflect = Reflect as {
  getOwnMetadata?: (...args: unknown[]) => unknown;
  decorate?: Decorate;
};

/**
 * Compiled decorators record their types only if this has run first. Another library's metadata API
 * stays as it is, and gets only `decorate`, which core-js lacks.
 */
export function enableMetadata(): void {
  for (const name of reflect.getOwnMetadata ? ['decorate'] : Object.keys(polyfill)) {
    const value: unknown = Reflect.get(polyfill, name);
    if (name in Reflect || typeof value !== 'function') continue;
    Reflect.defineProperty(Reflect, name, { value, configurable: true, writable: true });
  }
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

/**
 * tsc and SWC discard what a parameter decorator returns, so a method with only `@Param` would run
 * unvalidated when mounted by hand. Their helpers do go through `Reflect.decorate`, and that is
 * the one place where such a method can still be wrapped.
 */
export function finishDecorationWith(finish: Finish): void {
  const { decorate } = reflect;
  if (!decorate || decorate === installed) return;
  installed = (...args) => {
    const result = decorate(...args);
    const [, target, key] = args as [unknown, object, PropertyKey | undefined];
    return key !== undefined && result ? finish(target, key, result) : result;
  };
  Reflect.set(Reflect, 'decorate', installed);
}
