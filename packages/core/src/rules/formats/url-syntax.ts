import { isWellFormed, madeOf } from '../../values/text.js';
import { hostnameOf, isIpv6 } from './addresses.js';

const UNSAFE_SCHEMES = ['javascript', 'data', 'vbscript'];
const BAD_ESCAPE = /%(?![\da-f]{2})/i;

type Syntax = Readonly<Record<'user' | 'path' | 'query' | 'fragment', (text: string) => boolean>>;

const escapedAnd =
  (isMadeWell: (text: string) => boolean) =>
  (text: string): boolean =>
    isMadeWell(text) && !BAD_ESCAPE.test(text);

const USER = "\\p{L}\\p{N}\\-._~!$&'()*+,;=:%";
/** validator's isURL does not share these sets: it refuses `foo://bar_baz`, and takes quotes. */
const LARAVEL: Syntax = {
  user: escapedAnd(madeOf('\\p{L}\\p{N}_.:%-')),
  path: escapedAnd(madeOf(`${USER}@/`)),
  query: escapedAnd(madeOf(`${USER}@/?[\\]`)),
  fragment: escapedAnd(madeOf(`${USER}@/?`)),
};

/** A browser never leaves these as they are, and they would end a URL in a header or in markup. */
const isUnbroken = (text: string): boolean => !/[^!-~\xa0-\uffff]|[\s"<>]/.test(text);
/** Parsers disagree on whether a backslash is a slash, and routers throw on a broken escape. */
const isUnambiguous = escapedAnd((text) => isUnbroken(text) && !text.includes('\\'));
const BROWSER: Syntax = {
  user: isUnambiguous,
  path: isUnambiguous,
  query: isUnbroken,
  fragment: isUnbroken,
};

const hasHostLetters = madeOf('\\p{L}\\p{N}\\p{M}\\p{S}_.-');

function isHost(host: string): boolean {
  if (host.startsWith('[')) return host.endsWith(']') && isIpv6(host.slice(1, -1));
  return host !== '' && hasHostLetters(host) && !/[$+<=>^`|~]|^\.|\.\./.test(host);
}

function cut(text: string, separator: string): [string, string] {
  const at = text.indexOf(separator);
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + separator.length)];
}

/** Turning a host into Punycode takes quadratic time, and DNS has no room for one this long. */
const MAX_HOST_LENGTH = 1024;

/** A browser reads `。` as a dot, decodes escapes and writes other scripts in Punycode. Its reading is judged. */
function isBrowserHost(host: string): boolean {
  if (host.length > MAX_HOST_LENGTH) return false;
  if (isHost(host)) return true;
  // Only the two joiners, which some scripts need, may be invisible.
  if (!isUnambiguous(host) || /(?![\u200c\u200d])\p{DI}/u.test(host)) return false;
  return !host.includes(':') && isHost(hostnameOf(`http://${host}`) ?? '');
}

export function parseUrl(
  value: unknown,
  asBrowser: boolean,
): { scheme: string; host: string } | undefined {
  if (typeof value !== 'string' || !isWellFormed(value)) return undefined;
  const syntax = asBrowser ? BROWSER : LARAVEL;
  const [written, afterScheme] = cut(value, '://');
  const [beforeFragment, fragment] = cut(afterScheme, '#');
  const [beforeQuery, query] = cut(beforeFragment, '?');
  const [authority, path] = cut(beforeQuery, '/');
  const at = authority.lastIndexOf('@');
  const host = authority.slice(at + 1).replace(asBrowser ? /:\d*$/ : /:\d+$/, '');
  const scheme = written.toLowerCase();
  const isValid =
    /^[a-z][a-z\d+.-]*$/i.test(written) &&
    !UNSAFE_SCHEMES.includes(scheme) &&
    (at < 0 || ((at > 0 || asBrowser) && syntax.user(authority.slice(0, at)))) &&
    (asBrowser ? isBrowserHost : isHost)(host) &&
    syntax.path(path) &&
    syntax.query(query) &&
    syntax.fragment(fragment) &&
    (!asBrowser || hostnameOf(`${scheme}://${authority}`) !== undefined);
  return isValid ? { scheme, host } : undefined;
}
