/** Loads a dependency at its first use, so that only applications with decorators pay for it. */
export function loadLazily<T>(name: 'acorn' | 'reflect-metadata'): T {
  return process.getBuiltinModule('node:module').createRequire(import.meta.url)(name);
}
