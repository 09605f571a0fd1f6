import Negotiator from 'negotiator';
import { knownLocales, languageOf } from '../messages/locales.js';
import type { Exchange } from './exchange.js';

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

/** The client's first language that there is a pack for, in any region. */
export function preferredLocale(exchange: Exchange): string | undefined {
  const known = knownLocales().map(languageOf);
  const tag = negotiate(exchange, 'Accept-Language')
    .languages()
    .find((wanted) => wanted === '*' || known.includes(languageOf(wanted)));
  return tag === '*' ? undefined : tag;
}
