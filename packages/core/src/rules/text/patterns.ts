import type { Field, RuleDefinition, RuleFamily } from '../../language/rules/rule.js';
import { compilePcre } from '../pcre/pcre.js';
import { fixedPatternShortcut } from './fixed-patterns.js';
import { onText } from './text.js';

function patternOf(param: string, field: Field, payload: unknown): RegExp {
  const pattern = payload instanceof RegExp ? payload : (field.namedPattern(param) ?? param);
  if (typeof pattern === 'string') return compilePcre(pattern, !field.dialect.dollarTakesNewline);
  // A global or sticky pattern would carry its position from one request to the next.
  const source = pattern.sticky ? `(?<![^])(?:${pattern.source})` : pattern.source;
  return new RegExp(source, pattern.flags.replace(/[gy]/g, ''));
}

/** Too short to overflow a pattern's backtracking stack. */
const SHORT_TEXT = 256;

function matching(isWanted: boolean): RuleDefinition {
  return {
    signature: 'pattern',
    readsText: true,
    compile([param = ''], field, payload) {
      const pattern = patternOf(param, field, payload);
      return onText((text) => {
        try {
          return pattern.test(text) === isWanted;
        } catch {
          // The text is too long for the pattern's backtracking stack.
          return false;
        }
      });
    },
    shortcut(code, [param = ''], field, payload) {
      const { kind, value, reference } = code;
      if (kind !== 'string') return kind === 'number' && undefined;
      const pattern = patternOf(param, field, payload);
      const matches = `${isWanted ? '' : '!'}${reference(pattern)}.test(${value})`;
      const fixed = isWanted ? fixedPatternShortcut(pattern, code) : undefined;
      return fixed ?? `${value}.length <= ${SHORT_TEXT} && ${matches}`;
    },
    schema([param = ''], field, payload) {
      // A schema's patterns have no flags, and are read as Unicode.
      const { source, flags } = patternOf(param, field, payload);
      const isPortable = flags === 'u' || (flags === '' && isSameAsUnicode(source));
      return isWanted && isPortable ? { pattern: source } : undefined;
    },
  };
}

function isSameAsUnicode(source: string): boolean {
  const withoutEscapedDots = source.replaceAll('\\.', '');
  if (/[^ -~]|\.|\[\^|\\[DSWBpPu]/.test(withoutEscapedDots)) return false;
  try {
    return Boolean(new RegExp(source, 'u'));
  } catch {
    return false;
  }
}

export const patternRules = {
  regex: matching(true),
  not_regex: matching(false),
} satisfies RuleFamily;
