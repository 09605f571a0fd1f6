import type { FileKind } from '../file-kind.js';
import { markupKind } from './markup-types.js';

const JSON_TOKEN =
  /\s+|[[\]{}:,]|"(?:[^"\\]|\\.)*"|-?\d+(?:\.\d+)?(?:e[+-]?\d+)?\b(?!-)|true|false|null/giy;

function isJson(text: string, isWhole: boolean): boolean {
  if (!/^[[{]/.test(text)) return false;
  // Of a longer file, all that was read must be JSON but for a last token that is cut short.
  if (!isWhole) return /^(?:"[^\n]*|\S{0,30})$/.test(text.replace(JSON_TOKEN, ''));
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Formats that are any text at all. Those that start in a way of their own are left out. */
const PLAIN =
  /^text\/(?!(?:html|xml|rtf|calendar|vcard|vtt)$)|^message\/rfc822$|^application\/(?:sql|toml|yaml|csv|(?:java|ecma)script|node|c?sh|perl|tcl|(?:la)?tex|subrip|mbox|ndjson|jsonl|json5|hjson|n-triples|n-quads|sparql-query|graphql|xml-dtd|pem-file|pgp-keys|chess-pgn|research-info-systems)$/;

const OTHER_JSON = /^(?!application\/geo\+).+\+json$|^application\/(?:ndjson|jsonl|json5|hjson)$/;
const GEO_JSON =
  /"type"\s*:\s*"(?:Feature|(?:Feature|Geometry)Collection|(?:Multi)?(?:Point|LineString|Polygon))"/;

/** Read here rather than by their bytes, as they come in any encoding. */
const OPENINGS: readonly (readonly [RegExp, FileKind])[] = [
  [/^BEGIN:VCALENDAR/i, { types: ['text/calendar'], mayBe: /^text\/vcalendar$/ }],
  [/^BEGIN:VCARD/i, { types: ['text/vcard'] }],
  [/^WEBVTT(?:\s|$)/, { types: ['text/vtt'] }],
];

/** The kind of a text that has no signature. */
export function textKind(content: string, isWhole: boolean): FileKind {
  const text = content.trimStart();
  const opened = OPENINGS.find(([opening]) => opening.test(text));
  if (opened) return opened[1];
  if (!isJson(text, isWhole)) return markupKind(text) ?? { types: ['text/plain'], mayBe: PLAIN };
  const types = ['application/json', 'text/plain'] as const;
  return {
    types: GEO_JSON.test(text) ? [...types, 'application/geo+json'] : types,
    mayBe: OTHER_JSON,
  };
}
