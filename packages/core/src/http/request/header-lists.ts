import type { TextField } from './text-field.js';

/** Splits at the commas that are outside quoted strings, such as the entity tag `"a,b"`. */
function splitOutsideQuotes(text: string): string[] {
  const items: string[] = [];
  let start = 0;
  let isQuoted = false;
  for (let at = 0; at < text.length; at++) {
    if (isQuoted && text[at] === '\\') at++;
    // The quote in `5"` opens nothing.
    else if (text[at] === '"') isQuoted = !isQuoted && /[\s,=/]/.test(text[at - 1] ?? ',');
    else if (text[at] === ',' && !isQuoted) {
      items.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return isQuoted ? [...items, ...text.slice(start).split(',')] : [...items, text.slice(start)];
}

const WEEKDAY = /^\s*(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]{0,6}$/;
const DAY_AND_MONTH = /^ \d\d?[ -][A-Z][a-z]{2}[ -]\d/;

/** An HTTP date has a comma after its weekday. */
function withWholeDates(pieces: readonly string[]): string[] {
  const items: string[] = [];
  for (const piece of pieces) {
    const isRestOfDate = DAY_AND_MONTH.test(piece) && WEEKDAY.test(items.at(-1) ?? '');
    items.push(isRestOfDate ? `${items.pop()},${piece}` : piece);
  }
  return items;
}

/** The items of a list in a header. As RFC 9110 (5.6.1.2) asks, empty ones do not count. */
export function headerItems(text: string, list: TextField): string[] {
  const item = list.child('0');
  // The commas are then the item's own.
  if (!list.splitsAtCommas && (item?.isEncodedText || item?.isList)) return [text];
  return withWholeDates(splitOutsideQuotes(text))
    .map((piece) => piece.trim())
    .filter((piece) => piece !== '');
}
