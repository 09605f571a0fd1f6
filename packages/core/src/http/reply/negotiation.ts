import Negotiator from 'negotiator';
import { knownLocales } from '../../messages/languages/locales.js';
import { Distance, distance, languageOf } from '../../messages/languages/tags.js';
import type { Exchange } from '../exchange.js';

const MEDIA_TYPES = ['application/json', 'application/problem+json', 'text/plain', 'text/html'];

/** Browsers send far less; the rest of a longer header is not worth parsing. */
const MAX_HEADER_LENGTH = 1024;

function negotiate(exchange: Exchange, header: string): Negotiator {
  exchange.vary(header);
  const name = header.toLowerCase();
  // A parameter such as `charset` would keep its type from matching any of ours.
  const text = exchange.headers[name]?.toString().slice(0, MAX_HEADER_LENGTH);
  return new Negotiator({
    headers: { [name]: text?.replace(/;(?!\s*q=)[^;,]*/gi, '') },
  });
}

export function prefersText(exchange: Exchange): boolean {
  return negotiate(exchange, 'Accept').mediaType(MEDIA_TYPES)?.startsWith('text/') ?? false;
}

/** No browser lists more regions of one language, and each takes some work to compare. */
const MAX_REGIONS = 8;

/** The client's first language that there is a pack for, in its first region that one serves. */
export function preferredLocale(exchange: Exchange): string | undefined {
  const locales = knownLocales();
  const known = locales.map(languageOf);
  const tags = negotiate(exchange, 'Accept-Language').languages();
  const first = tags.find((wanted) => wanted === '*' || known.includes(languageOf(wanted)));
  if (first === undefined || first === '*') return undefined;
  const language = languageOf(first);
  if (known.indexOf(language) === known.lastIndexOf(language)) return first;
  // A later tag may pick another region, but not another script: `zh` follows `zh-HK` in browsers.
  const isServed = (tag: string): boolean =>
    distance(first, tag) <= Distance.otherRegion &&
    locales.some((locale) => distance(tag, locale) <= Distance.general);
  const regions = tags.filter((tag) => languageOf(tag) === language);
  return regions.slice(0, MAX_REGIONS).find(isServed) ?? first;
}
