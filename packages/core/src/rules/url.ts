import type { RuleFamily } from '../language/rule.js';
import { isWellFormed } from '../values/text.js';
import { hasAddress } from './dns.js';
import { isAddress } from './formats.js';

const UNSAFE_SCHEMES = ['javascript', 'data', 'vbscript'];

// Each finds a character that its part may not hold. The sets are Laravel's, which validator's
// isURL does not share: it refuses `foo://bar_baz`, and takes quotes and braces in a path.
const BAD_USER = /[^\p{L}\p{N}_.:%-]/u;
const BAD_HOST = /[^\p{L}\p{N}\p{M}\p{S}_.-]|[$+<=>^`|~]|^\.|\.\./u;
const BAD_PATH = /[^\p{L}\p{N}\-._~!$&'()*+,;=:@/%]/u;
const BAD_QUERY = /[^\p{L}\p{N}\-._~!$&'()*+,;=:@/%?[\]]/u;
const BAD_FRAGMENT = /[^\p{L}\p{N}\-._~!$&'()*+,;=:@/%?]/u;
const BAD_ESCAPE = /%(?![\da-f]{2})/i;

function cut(text: string, separator: string): [string, string] {
  const at = text.indexOf(separator);
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + separator.length)];
}

function isHost(host: string): boolean {
  if (host.startsWith('[')) return host.endsWith(']') && isAddress(host.slice(1, -1), 6);
  return host !== '' && !BAD_HOST.test(host);
}

function parseUrl(value: unknown): { scheme: string; host: string } | undefined {
  if (typeof value !== 'string' || !isWellFormed(value) || BAD_ESCAPE.test(value)) return undefined;
  const [written, afterScheme] = cut(value, '://');
  const [beforeFragment, fragment] = cut(afterScheme, '#');
  const [beforeQuery, query] = cut(beforeFragment, '?');
  const [authority, path] = cut(beforeQuery, '/');
  const at = authority.lastIndexOf('@');
  const host = authority.slice(at + 1).replace(/:\d+$/, '');
  const scheme = written.toLowerCase();
  const isValid =
    /^[a-z][a-z\d+.-]*$/i.test(written) &&
    !UNSAFE_SCHEMES.includes(scheme) &&
    (at < 0 || (at > 0 && !BAD_USER.test(authority.slice(0, at)))) &&
    isHost(host) &&
    !BAD_PATH.test(path) &&
    !BAD_QUERY.test(query) &&
    !BAD_FRAGMENT.test(fragment);
  return isValid ? { scheme, host } : undefined;
}

export const urlRules = {
  url: {
    signature: '[...values]',
    type: 'string',
    compile(params) {
      const schemes = params.map((scheme) => scheme.trim().toLowerCase());
      return (value) => {
        const url = parseUrl(value);
        return url !== undefined && (schemes.length === 0 || schemes.includes(url.scheme));
      };
    },
    variant: (_, params) => (params.length > 0 ? 'schemes' : undefined),
  },
  active_url: {
    slow: true,
    async: true,
    costly: true,
    type: 'string',
    compile: () => (value, run) => {
      const url = parseUrl(value);
      return url !== undefined && hasAddress(url.host, run);
    },
  },
} satisfies RuleFamily;
