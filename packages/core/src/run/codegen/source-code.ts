/** The host does not allow code to be made from text. */
export class CodeRefused extends Error {}

let modules = 0;

/** A host may have removed it, or made it throw. */
function hasProtoGetter(): boolean {
  try {
    return Reflect.get({}, '__proto__') === Object.prototype;
  } catch {
    return false;
  }
}

/** The text of a generated module, and the table of values that it is handed. */
export class SourceCode {
  readonly #references = new Map<unknown, string>();
  readonly #functions = new Map<string, string>();
  readonly #names = new Map<string, Map<unknown, string>>();
  readonly #held = new Map<string, Map<string, string>>();
  #counter = 0;

  /** Identifiers come from a counter, never from a field's name. */
  name(prefix: string): string {
    return `${prefix}${this.#counter++}`;
  }

  /** The only way for text to enter the source. */
  readonly literal = (value: string | number): string =>
    typeof value === 'number' ? `(${value})` : JSON.stringify(value);

  /** Binds a value as a constant, which lets V8 inline it if it is a function. */
  readonly reference = (value: unknown): string => {
    const name = this.#references.get(value) ?? this.name('ref');
    this.#references.set(value, name);
    return name;
  };

  /** Defines one function of a kind for a subject. Its body may call it. */
  define(kind: string, subject: unknown, parameters: string, body: () => string): string {
    const names = this.#names.get(kind) ?? new Map<unknown, string>();
    this.#names.set(kind, names);
    if (!names.has(subject)) {
      names.set(subject, this.name(kind));
      const text = body();
      const name = names.get(subject) as string;
      this.#functions.set(name, `function ${name}(${parameters}) {\n${text}\n}`);
    }
    return names.get(subject) as string;
  }

  build<T>(entry: string): T {
    // V8 compiles a function in brackets at once, and otherwise reads its text twice.
    const others = [...this.#functions].filter(([name]) => name !== entry).map(([, text]) => text);
    // V8 compiles equal texts once, and can then no longer take their references for constants.
    const source = `"use strict"; // ${modules++}\n${others.join('\n')}\nreturn (${this.#functions.get(entry)});`;
    let module: (...references: unknown[]) => T;
    try {
      // Parameters, unlike `const`s, are read with no check that they have been initialised.
      module = new Function(...this.#references.values(), source) as typeof module;
    } catch (cause) {
      // Hosts refuse in different ways, but a syntax error would be a fault of the generator.
      throw cause instanceof SyntaxError
        ? cause
        : new CodeRefused('No code generation.', { cause });
    }
    return module(...this.#references.keys());
  }

  /** Whether a value is a plain object. V8 folds the getter away even where it has seen several shapes. */
  isPlainObject(value: string): string {
    const prototype = `${this.reference(Object.getPrototypeOf)}(${value})`;
    const base = this.reference(Object.prototype);
    const quickly = hasProtoGetter() ? `${value}.__proto__ === ${base} || ` : '';
    return `typeof ${value} === "object" && ${value} !== null &&
      (${quickly}${prototype} === ${base} || ${prototype} === null)`;
  }

  /** Names a variable that stands for one of an object's values from here on, in `own` too. */
  hold(object: string, key: string): string {
    const held = this.#held.get(object) ?? new Map<string, string>();
    this.#held.set(object, held.set(key, this.name('held')));
    return this.own(object, key);
  }

  /** Only a key that Object.prototype has can be inherited, and V8 folds that test away. */
  own(object: string, key: string): string {
    const held = this.#held.get(object)?.get(key);
    if (held) return held;
    const [name, base] = [this.literal(key), this.reference(Object.prototype)];
    return `(!(${name} in ${base}) || ${this.reference(Object.hasOwn)}(${object}, ${name}) ? ${object}[${name}] : undefined)`;
  }
}

/** Where the code being written stands. */
export interface Spot {
  /** The variable that holds the start of the path, in a function that serves at any depth. */
  readonly base: string | undefined;
  /** An expression for each further key. */
  readonly keys: readonly string[];
  /** The keys themselves, if none comes from the data. */
  readonly fixed: readonly string[] | undefined;
}

export const TOP: Spot = { base: undefined, keys: [], fixed: [] };
export const ANYWHERE: Spot = { base: 'path', keys: [], fixed: undefined };

export function under({ base, keys, fixed }: Spot, expression: string, key?: string): Spot {
  return {
    base,
    keys: [...keys, expression],
    fixed: key === undefined ? undefined : fixed && [...fixed, key],
  };
}

/** A new array, which whoever gets it may push keys onto. */
export function pathAt({ base, keys }: Spot): string {
  return `[${base ? [`...${base}`, ...keys] : keys}]`;
}

/** For those who only read it. */
export function sharedPathAt(spot: Spot, code: SourceCode): string {
  return spot.fixed ? code.reference(spot.fixed) : pathAt(spot);
}
