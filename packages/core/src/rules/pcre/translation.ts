import { literal, readAnchor, readCharacter } from './atoms.js';
import { Captures } from './captures.js';
import { readQuoted } from './escapes.js';
import { type PatternReader, refuse } from './reader.js';

interface Part {
  readonly source: string;
  readonly mayBeEmpty: boolean;
}

const NOTHING = /(?:\(\?#[^)]*\)|\\Q\\E|\\E)*/y;
const NOTHING_OR_SPACE =
  /(?:\(\?#[^)]*\)|\\Q\\E|\\E|[ \t-\r\x85\u200e\u200f\u2028\u2029]|#[^\n]*)*/y;
const QUANTIFIER = /[*+?]|\{(\d+)(?:,\d*)?\}/y;
const NAME = /\?(?:P?<([^\d\s>=!][^\s>]*)>|'([a-z_]\w*)')/iy;

/** Reads a PCRE pattern, and writes the JavaScript one that matches the same texts. */
export class TranslatedPattern {
  readonly captures = new Captures();
  /** Whether a character is matched in one case only. */
  isCaseSensitive = false;
  /** Whether it has a property, such as `\p{Lu}`, that PCRE keeps to one case under the flag `i`. */
  hasCaseProperty = false;
  hasTopChoice = false;
  /** JavaScript matches a lookbehind backwards, so its own groups are not set inside it. */
  #lastBeforeLookbehind = Number.POSITIVE_INFINITY;
  /** The two engines end a repeat of nothing differently, and so may capture different texts. */
  #emptyRepeats = 0;

  constructor(private readonly reader: PatternReader) {}

  source(): string {
    const branches = this.#branches();
    if (!this.reader.isDone) refuse('a ")" closes nothing');
    this.captures.verifyReferences();
    this.hasTopChoice = branches.length > 1;
    return branches.map(({ source }) => source).join('|');
  }

  #branches(): Part[] {
    const { certain } = this.captures;
    const branches = [this.#sequence()];
    while (this.reader.take(/\|/y)) {
      this.captures.certain = certain;
      branches.push(this.#sequence());
      this.captures.certain = certain;
    }
    return branches;
  }

  #skipNothing(): void {
    this.reader.take(this.reader.has('x') ? NOTHING_OR_SPACE : NOTHING);
  }

  #sequence(): Part {
    const parts: Part[] = [];
    for (this.#skipNothing(); !this.reader.peek(/[|)]|$/y); this.#skipNothing()) {
      if (this.reader.peek(QUANTIFIER)) refuse('a quantifier has nothing to repeat');
      if (this.#readFlags(/\(\?([imsx]*)(?:-([imsx]*))?\)/y)) continue;
      const anchor = readAnchor(this.reader);
      parts.push(anchor ? { source: anchor, mayBeEmpty: true } : this.#repeated());
    }
    return {
      source: parts.map(({ source }) => source).join(''),
      mayBeEmpty: parts.every(({ mayBeEmpty }) => mayBeEmpty),
    };
  }

  #readFlags(token: RegExp): boolean {
    const [found, on = '', off = ''] = this.reader.take(token) ?? [];
    if (on.includes('xx')) refuse('the flag xx is not supported');
    this.reader.flags = [...this.reader.flags, ...on]
      .filter((flag) => !off.includes(flag))
      .join('');
    return found !== undefined;
  }

  #repeated(): Part {
    const { certain } = this.captures;
    const quoted = readQuoted(this.reader)?.map((code) => literal(code, this.reader));
    if (quoted && !this.reader.has('i')) this.isCaseSensitive = true;
    // A quantifier takes only the last quoted character.
    const lead = quoted?.slice(0, -1).join('') ?? '';
    const atom = quoted ? { source: quoted.at(-1) ?? '', mayBeEmpty: false } : this.#atom();
    this.#skipNothing();
    const [quantifier, least] = this.reader.take(QUANTIFIER) ?? [];
    if (!quantifier) return { ...atom, source: lead + atom.source };
    this.#skipNothing();
    if (this.reader.peek(/\+/y)) refuse('possessive quantifiers are not supported');
    const lazy = this.reader.take(/\??/y)?.[0];
    const isOptional = quantifier !== '+' && Number(least ?? 0) === 0;
    if (atom.mayBeEmpty) this.#emptyRepeats++;
    if (isOptional || atom.mayBeEmpty || Number.isFinite(this.#lastBeforeLookbehind)) {
      this.captures.certain = certain;
    }
    const source = /^\(\?<?[=!]/.test(atom.source) ? `(?:${atom.source})` : atom.source;
    return {
      source: `${lead}${source}${quantifier}${lazy}`,
      mayBeEmpty: lead === '' && (isOptional || atom.mayBeEmpty),
    };
  }

  #atom(): Part {
    const reference = this.captures.readReference(this.reader, this.#lastBeforeLookbehind);
    if (reference) return { source: reference, mayBeEmpty: true };
    if (this.reader.take(/\(/y)) return this.#group();
    const source = readCharacter(this.reader);
    this.isCaseSensitive ||= !this.reader.has('i');
    this.hasCaseProperty ||= /\\p\{(?:L[ult]\}|Upper|Lower)/i.test(source);
    return { source, mayBeEmpty: false };
  }

  #group(): Part {
    const { reader, captures } = this;
    const [flags, certain] = [reader.flags, captures.certain];
    const [lastBefore, emptyRepeats] = [this.#lastBeforeLookbehind, this.#emptyRepeats];
    const look = reader.take(/\?<?[=!]/y)?.[0];
    const opener = look ?? (this.#readFlags(/\?([imsx]*)(?:-([imsx]*))?:/y) ? '?:' : '');
    const name = opener ? null : reader.take(NAME);
    const unknown = opener || name ? null : reader.peek(/[?*].?/y);
    if (unknown) refuse(`a group that starts (${unknown[0]} is not supported`);
    const group = opener ? undefined : captures.open(name?.[1] ?? name?.[2]);
    if (look?.includes('<')) this.#lastBeforeLookbehind = Math.min(lastBefore, captures.count);

    const branches = this.#branches();
    if (!reader.take(/\)/y)) refuse('a "(" is not closed');
    reader.flags = flags;
    this.#lastBeforeLookbehind = lastBefore;
    if (look && (look.endsWith('!') || this.#emptyRepeats > emptyRepeats))
      captures.certain = certain;
    if (group) captures.certain = new Set([...captures.certain, group]);
    return {
      source: `(${opener}${branches.map(({ source }) => source).join('|')})`,
      mayBeEmpty: look !== undefined || branches.some(({ mayBeEmpty }) => mayBeEmpty),
    };
  }
}
