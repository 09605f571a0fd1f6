import type { Code } from '../../language/rules/rule.js';
import type { SourceCode } from './source-code.js';

/** What a shortcut can see of a value's container. */
export type Neighbours = (value: string) => Pick<Code, 'beside' | 'list' | 'once'>;

export const alone =
  (code: SourceCode, list?: string): Neighbours =>
  () => ({
    list,
    beside: () => undefined,
    once: (work, argument) => `${code.reference(work)}(${argument})`,
  });

/** An object whose fields are being checked, with what their shortcuts have worked out about them. */
export class Holder {
  readonly #facts = new Map<string, string>();

  constructor(
    private readonly code: SourceCode,
    private readonly object: string,
  ) {}

  around(key: string): Neighbours {
    const { code, object } = this;
    return (value) => ({
      list: undefined,
      beside: (other) => code.own(object, other),
      once: (work, argument) => {
        const read = argument === value ? code.own(object, key) : argument;
        const id = `${code.reference(work)} ${read}`;
        if (!this.#facts.has(id)) this.#facts.set(id, code.name('fact'));
        return `(${this.#facts.get(id)} ??= ${code.reference(work)}(${argument}))`;
      },
    });
  }

  /** Goes before the fields' code, once that is written. */
  get declarations(): string {
    return this.#facts.size > 0 ? `let ${[...this.#facts.values()]};` : '';
  }
}
