import type { RuleFamily } from '../../language/rules/rule.js';
import { isWellFormed } from '../../values/text.js';
import { hasAddress } from './dns.js';
import { parseUrl } from './url-syntax.js';

/** With no `--`, which may start Punycode, and a last label that cannot be read as a number. */
const HOST = '(?:[a-zA-Z\\d]+(?:[.-][a-zA-Z\\d]+)*?\\.[a-zA-Z][a-zA-Z]+|localhost)';
const RUN = '[\\w!$&-/:;=?@~]*';
const ESCAPED_RUN = `${RUN}(?:%[\\da-fA-F][\\da-fA-F]${RUN})*`;
const REST = `(?::\\d{1,4})?(?:[/?]${ESCAPED_RUN})?(?:#${ESCAPED_RUN})?`;
/** Short enough for any host, and for the pattern's backtracking stack. */
const MAX_USUAL_LENGTH = 1024;

const schemesOf = (params: readonly string[]): string[] =>
  params.map((scheme) => scheme.trim().toLowerCase());

/** Takes only web addresses that every dialect takes, many times as fast (`pnpm bench fast-paths`). */
export function usualUrlTest(schemes: readonly string[]): (text: string) => boolean {
  const web = ['https', 'http'].filter((one) => schemes.length === 0 || schemes.includes(one));
  const pattern = new RegExp(`^(?:${web.join('|') || '[]'})://${HOST}${REST}$`);
  return (text) => text.length <= MAX_USUAL_LENGTH && pattern.test(text);
}

/** A URL that is right but for characters which need escaping. */
function characterCause(value: unknown): string | undefined {
  if (typeof value !== 'string' || !isWellFormed(value) || parseUrl(value, true)) return undefined;
  return parseUrl(encodeURI(value), true) && '$cause.urlCharacters';
}

export const urlRules = {
  url: {
    signature: '[...values]',
    type: 'string',
    compile(params, { dialect }) {
      const schemes = schemesOf(params);
      const isUsual = usualUrlTest(schemes);
      return (value) => {
        if (typeof value === 'string' && isUsual(value)) return true;
        const url = parseUrl(value, dialect.browserUrls);
        return url !== undefined && (schemes.length === 0 || schemes.includes(url.scheme));
      };
    },
    shortcut: ({ kind, value, reference }, params) =>
      kind === 'string' && `${reference(usualUrlTest(schemesOf(params)))}(${value})`,
    screensText: true,
    // The usual message is about the scheme, if the rule lists any.
    cause: (value) => characterCause(value) ?? (parseUrl(value, true) ? undefined : 'url.default'),
    variant: (_, params) => (params.length > 0 ? 'schemes' : undefined),
    plainSchema(params) {
      const schemes = schemesOf(params).map((scheme) => scheme.replace(/[^\w-]/g, '[$&]'));
      const start = schemes.length > 1 ? `(?:${schemes.join('|')})` : schemes[0];
      return { format: 'uri', ...(start && { pattern: `^${start}://` }) };
    },
  },
  active_url: {
    slow: true,
    async: true,
    costly: true,
    cause: (value) =>
      parseUrl(value, true) ? undefined : (characterCause(value) ?? 'url.default'),
    plainSchema: () => ({ format: 'uri' }),
    type: 'string',
    compile:
      (_, { dialect }) =>
      (value, run) => {
        const url = parseUrl(value, dialect.browserUrls);
        return url !== undefined && hasAddress(url.host, run);
      },
  },
} satisfies RuleFamily;
