import { optionsOf } from '../../language/rules/parameters.js';
import type {
  Declaration,
  Field,
  RuleDefinition,
  RuleFamily,
  Test,
} from '../../language/rules/rule.js';
import { madeOf, textOf } from '../../values/text.js';

/** For rules that take a number as its digits. */
export function onText(check: (text: string) => boolean): Test {
  return (value) => {
    const text = typeof value === 'string' ? value : textOf(value);
    return text !== undefined && check(text);
  };
}

/** Whether the rules for text refuse a number on this field, or on a `subject` inside it. */
export function wantsStrings(field: Field, subject: Declaration = field): boolean {
  const takesOthers = subject.calls.some(({ rule }) => rule.numeric) || subject.has('boolean');
  return field.dialect.textMustBeString && !takesOthers;
}

/** A rule with no parameters that takes strings only. */
export function stringRule(check: (text: string) => boolean) {
  const test: Test = (value) => typeof value === 'string' && check(value);
  return { compile: () => test, type: 'string' } satisfies RuleDefinition;
}

/** Where blanks are checked, the empty text has no wrong character. */
function onlyOf(characters: string, { dialect }: Field) {
  return { pattern: `^[${characters}]${dialect.readsBlanks ? '*' : '+'}$` };
}

function characterRule(characters: string) {
  const test = onText(madeOf(characters));
  return {
    readsText: true,
    compile: () => test,
    schema: (_, field) => onlyOf(characters, field),
  } satisfies RuleDefinition;
}

/** For a rule whose message does not say that letters such as `é` are refused. */
export const asciiCause = (value: unknown): string | undefined =>
  typeof value === 'string' && /[^ -~]/.test(value) ? 'ascii' : undefined;

function alphabetic(ascii: string, unicode: string) {
  const charactersOf = (params: readonly string[], field: Field): string => {
    const [option = field.dialect.unicodeLetters ? 'all' : 'ascii'] = optionsOf(params, [
      'all',
      'ascii',
    ]);
    return option === 'all' ? unicode : ascii;
  };
  return {
    signature: '[option=all/ascii]',
    readsText: true,
    compile: (params, field) => onText(madeOf(charactersOf(params, field))),
    cause: (value, [option]) => (option === 'ascii' ? asciiCause(value) : undefined),
    schema: (params, field) => onlyOf(charactersOf(params, field), field),
  } satisfies RuleDefinition;
}

function affix(method: 'startsWith' | 'endsWith', isWanted: boolean) {
  return {
    signature: '...values',
    readsText: true,
    compile: (affixes) =>
      onText((text) => affixes.some((one) => one !== '' && text[method](one)) === isWanted),
    shortcut({ kind, value, literal }, affixes) {
      if (kind !== 'string') return undefined;
      const has = affixes.filter(Boolean).map((one) => `${value}.${method}(${literal(one)})`);
      return `${isWanted ? '' : '!'}(${has.join(' || ') || 'false'})`;
    },
  } satisfies RuleDefinition;
}

const HAN = '\\p{Unified_Ideograph}\u3007';

export const textRules = {
  alpha: { ...alphabetic('A-Za-z', '\\p{L}\\p{M}'), type: 'string' },
  alpha_num: alphabetic('A-Za-z0-9', '\\p{L}\\p{M}\\p{N}'),
  alpha_dash: alphabetic('A-Za-z0-9_-', '\\p{L}\\p{M}\\p{N}_-'),
  chs: { ...characterRule(HAN), type: 'string' },
  chs_alpha: { ...characterRule(`${HAN}A-Za-z`), type: 'string' },
  chs_alpha_num: characterRule(`${HAN}A-Za-z0-9`),
  chs_dash: characterRule(`${HAN}A-Za-z0-9_-`),
  // Laravel's set: printable characters, tab, CR, LF, and two stray control codes.
  ascii: stringRule(madeOf(' -~\\t\\n\\r\\x10\\x13')),
  lowercase: stringRule((text) => text === text.toLowerCase()),
  uppercase: stringRule((text) => text === text.toUpperCase()),
  starts_with: { ...affix('startsWith', true), samplePart: 'start' },
  ends_with: { ...affix('endsWith', true), samplePart: 'end' },
  doesnt_start_with: affix('startsWith', false),
  doesnt_end_with: affix('endsWith', false),
} satisfies RuleFamily;
