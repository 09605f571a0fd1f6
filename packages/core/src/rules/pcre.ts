import { mistake } from '../errors/runtime-exception.js';
import { closingDelimiter } from '../language/rule-string.js';
import { PatternReader, refuse } from './pcre-reader.js';
import { Translation } from './pcre-translation.js';

/** Only JavaScript's own flag makes a back reference ignore case, and it reaches the whole pattern. */
function flagsFor(source: string, translation: Translation, isUnicode: boolean): string {
  const { references } = translation.captures;
  if (!references.includes(true)) return 'u';
  if (translation.isCaseSensitive || references.includes(false)) {
    refuse('a back reference can ignore case only if all of the pattern does');
  }
  // Unicode case folding would let the Kelvin sign pass for [a-z].
  return isUnicode || /\\[pPu]\{|[^\t-~]/.test(source) ? 'iu' : 'i';
}

function translate(body: string, flags: string): RegExp {
  const translation = new Translation(new PatternReader(body, flags));
  let source = translation.source();
  const isAnchored = source.startsWith('^') && !translation.hasTopChoice;
  if (flags.includes('A')) source = `^(?:${source})`;
  // V8 also tries between the halves of a character, where every negative test holds.
  else if (!isAnchored && /\(\?<?!|\\B/.test(source)) source = `(?:^|(?<=[^]))(?:${source})`;
  return new RegExp(source, flagsFor(source, translation, flags.includes('u')));
}

/** Turns `/pattern/flags` as PHP writes it into a `RegExp` that matches the same texts. */
export function compilePcre(text: string, dollarEndsText: boolean): RegExp {
  const closer = closingDelimiter(text[0] ?? '');
  const end = closer ? text.lastIndexOf(closer) : 0;
  if (end <= 0)
    mistake(`The pattern ${text} needs delimiters, as in /^\\d+$/, or a name in "regex".`);
  const flags = `${text.slice(end + 1).trim()}${dollarEndsText ? 'D' : ''}`;
  const unknown = /[^imsxuADS]/.exec(flags);
  if (unknown) mistake(`The pattern ${text} has the unsupported flag "${unknown[0]}".`);
  try {
    return translate(text.slice(1, end), flags);
  } catch (error) {
    return mistake(`The pattern ${text} cannot be used: ${(error as Error).message}`);
  }
}
