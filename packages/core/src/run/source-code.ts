/** The text of a generated function, and the table of values that it is handed. */
export class SourceCode {
  readonly #references = new Map<unknown, string>();
  readonly #functions: string[] = [];
  #counter = 0;

  /** Identifiers come from a counter, never from a field's name. */
  name(prefix: string): string {
    return `${prefix}${this.#counter++}`;
  }

  /** The only way for text to enter the source. */
  literal(text: string): string {
    return JSON.stringify(text);
  }

  /** Binds a value as a constant, which lets V8 inline it if it is a function. */
  reference(value: unknown): string {
    const name = this.#references.get(value) ?? this.name('ref');
    this.#references.set(value, name);
    return name;
  }

  define(parameters: readonly string[], body: string): string {
    const name = this.name('walk');
    this.#functions.push(`function ${name}(${parameters.join(', ')}) {\n${body}\n}`);
    return name;
  }

  /** Throws where the host forbids code generation. */
  build<T>(entry: string): T {
    const source = ['"use strict";', ...this.#functions, `return ${entry};`].join('\n');
    // Parameters, unlike `const`s, are read with no check that they have been initialised.
    return new Function(...this.#references.values(), source)(...this.#references.keys());
  }
}
