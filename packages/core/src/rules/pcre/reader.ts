/** A place in a pattern, with the flags that hold there. */
export class PatternReader {
  /** The places where the pattern is read as JavaScript reads it, though PCRE would differ. */
  readonly doubts: string[] = [];
  #at = 0;

  constructor(
    private readonly text: string,
    public flags: string,
  ) {}

  get isDone(): boolean {
    return this.#at >= this.text.length;
  }

  has(flag: string): boolean {
    return this.flags.includes(flag);
  }

  /** `token` must be sticky. */
  peek(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.#at;
    return token.exec(this.text);
  }

  take(token: RegExp): RegExpExecArray | null {
    const found = this.peek(token);
    this.#at += found?.[0].length ?? 0;
    return found;
  }

  /** The next character's code point. */
  next(): number {
    return this.take(/./suy)?.[0].codePointAt(0) ?? refuse('it ends too soon');
  }
}

export function refuse(reason: string): never {
  throw new SyntaxError(`${reason}.`);
}
