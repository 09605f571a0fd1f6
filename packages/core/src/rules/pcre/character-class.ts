import { type Range, rangesSource, withOtherCases } from './characters.js';
import { readEscape, readQuoted } from './escapes.js';
import { type PatternReader, refuse } from './reader.js';
import { type CharacterSet, namedSet, setSource } from './sets.js';

/** A hyphen that was neither escaped nor quoted. */
const HYPHEN = Symbol('hyphen');
type Item = number | CharacterSet | typeof HYPHEN;

/** What PCRE takes for `[:name:]`, `[.name.]` or `[=name=]`, after the first bracket. */
const POSIX = /([:.=])((?:\\[\\\]]|\\(?![\\\]])|(?!\[\1)[^\\\]])*?)\1\]/y;

function readItem(reader: PatternReader): Item {
  if (reader.take(/-/y)) return HYPHEN;
  if (reader.take(/\\(?![89])/y)) return readEscape(reader);
  reader.take(/\\/y);
  const code = reader.next();
  const [whole, mark, name = ''] = (code === 0x5b && reader.peek(POSIX)) || [];
  if (!whole) return code;
  if (mark !== ':' || !/^\^?[a-z]+$/i.test(name)) {
    reader.doubts.push(`[${whole} is read as single characters.`);
    return code;
  }
  if (name.length < 3) refuse(`[${whole} is not supported`);
  reader.take(POSIX);
  return namedSet(name.replace(/^\^/, ''), name.startsWith('^'), reader.flags);
}

function readItems(reader: PatternReader): Item[] {
  const items: Item[] = [];
  // A bracket that comes first is a member.
  while (items.length === 0 || !reader.take(/\]/y)) {
    const quoted = readQuoted(reader);
    if (quoted) items.push(...quoted);
    else items.push(readItem(reader));
  }
  return items;
}

const codeOf = (item: Item | undefined): number | undefined =>
  item === HYPHEN ? 0x2d : typeof item === 'number' ? item : undefined;

function rangesIn(items: readonly Item[], isUnicode: boolean): Range[] {
  const ranges: Range[] = [];
  for (let at = 0; at < items.length; at++) {
    const first = codeOf(items[at]);
    // A hyphen beside a set, as in [\w-.], is itself.
    const followsSet = items[at] === HYPHEN && typeof items[at - 1] === 'object';
    const last = items[at + 1] === HYPHEN && !followsSet ? codeOf(items[at + 2]) : undefined;
    if (first === undefined) continue;
    if (last !== undefined) at += 2;
    if (first > (last ?? first)) refuse('a range is out of order');
    // Without `u`, this is how PHP says "anything but ASCII", as all of its bytes are in the range.
    const isHighBytes = !isUnicode && (first === 0x7f || first === 0x80) && last === 0xff;
    ranges.push([first, isHighBytes ? 0x10ffff : (last ?? first)]);
  }
  return ranges;
}

/** JavaScript has no negated set inside a class, so those are looked ahead at. */
function union(members: string, sets: readonly CharacterSet[], isNegated: boolean): string {
  const isInside = (set: CharacterSet): boolean => !setSource(set).startsWith('[^');
  const inside = (set: CharacterSet): string => (set.isNegated ? setSource(set) : set.members);
  const plain = members + sets.filter(isInside).map(inside).join('');
  const apart = sets.filter((set) => !isInside(set));
  if (apart.length === 0) return `[${isNegated ? '^' : ''}${plain}]`;
  const isAll = apart.some((one) =>
    sets.some((set) => !set.isNegated && set.members === one.members),
  );
  if (isAll) return isNegated ? '[]' : '[^]';
  const choices = [...(plain ? [`[${plain}]`] : []), ...apart.map(setSource)];
  return `(?:(?${isNegated ? '!' : '='}${choices.join('|')})[^])`;
}

/** Translates a class whose `[` has been read. */
export function readClass(reader: PatternReader): string {
  const posix = reader.peek(POSIX)?.[0];
  if (posix) {
    reader.doubts.push(
      `[${posix} is read as single characters. A POSIX class goes inside brackets, as in [[:alpha:]].`,
    );
  }
  reader.take(/(?:\\E|\\Q\\E)*/y);
  const isNegated = reader.take(/\^/y) !== null;
  const items = readItems(reader);
  const isUnicode = reader.has('u');
  const ranges = rangesIn(items, isUnicode);
  return union(
    rangesSource(reader.has('i') ? withOtherCases(ranges, isUnicode) : ranges),
    items.filter((item) => typeof item === 'object'),
    isNegated,
  );
}
