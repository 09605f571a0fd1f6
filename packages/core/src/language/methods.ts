import { upperFirst } from '../values/text.js';

/** A validator's methods, for their names and traits: they are called on the validator of each check. */
export class Methods {
  readonly byName = new Map<string, unknown>();

  constructor(validator: object) {
    for (
      let level = validator;
      Object.getPrototypeOf(level);
      level = Object.getPrototypeOf(level)
    ) {
      for (const name of Object.getOwnPropertyNames(level)) {
        const value: unknown = Object.getOwnPropertyDescriptor(level, name)?.value;
        if (typeof value === 'function' && !this.byName.has(name)) this.byName.set(name, value);
      }
    }
  }

  /** The name of the method `prefixName`, if there is one. */
  find(prefix: string, name: string): string | undefined {
    const method = prefix + upperFirst(name);
    return name !== '' && this.byName.has(method) ? method : undefined;
  }

  /** The methods that are named `prefixSomething`. */
  startingWith(prefix: string): string[] {
    return [...this.byName.keys()].filter(
      (method) => method.startsWith(prefix) && /^[A-Z]/.test(method.slice(prefix.length)),
    );
  }

  /** What follows the prefix in each method that has it. */
  namesAfter(prefix: string): string[] {
    return this.startingWith(prefix).map((method) =>
      method.slice(prefix.length).replace(/^./, (first) => first.toLowerCase()),
    );
  }
}
