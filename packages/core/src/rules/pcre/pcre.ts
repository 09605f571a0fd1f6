import { mistake } from '../../errors/runtime-exception.js';
import { warn } from '../../errors/warning.js';
import { closingDelimiter } from '../../language/rules/rule-string.js';
import { PatternReader, refuse } from './reader.js';
import { TranslatedPattern } from './translation.js';

/** Only JavaScript's own flag makes a back reference ignore case, and it reaches the whole pattern. */
function flagsFor(source: string, translation: TranslatedPattern, reader: PatternReader): string {
  const { references } = translation.captures;
  if (!references.includes(true)) return 'u';
  if (translation.isCaseSensitive || references.includes(false)) {
    refuse('a back reference can ignore case only if all of the pattern does');
  }
  if (translation.hasCaseProperty)
    reader.doubts.push('beside a back reference, the flag i makes a property match either case.');
  // Unicode case folding would let the Kelvin sign pass for [a-z].
  return reader.has('u') || /\\[pPu]\{|[^\t-~]/.test(source) ? 'iu' : 'i';
}

function translate(reader: PatternReader): RegExp {
  const translation = new TranslatedPattern(reader);
  let source = translation.source();
  const isAnchored = source.startsWith('^') && !translation.hasTopChoice;
  if (reader.has('A')) source = `^(?:${source})`;
  // V8 also tries between the halves of a character, where every negative test holds.
  else if (!isAnchored && /\(\?<?!|\\B/.test(source)) source = `(?:^|(?<=[^]))(?:${source})`;
  return new RegExp(source, flagsFor(source, translation, reader));
}

/** Turns `/pattern/flags` as PHP writes it into a `RegExp` that matches the same texts. */
export function compilePcre(text: string, dollarEndsText: boolean, onDoubt = warn): RegExp {
  const closer = closingDelimiter(text[0] ?? '');
  const end = closer ? text.lastIndexOf(closer) : 0;
  if (end <= 0)
    mistake(`The pattern ${text} needs delimiters, as in /^\\d+$/, or a name in "regex".`);
  const flags = `${text.slice(end + 1).trim()}${dollarEndsText ? 'D' : ''}`;
  const unknown = /[^imsxuADS]/.exec(flags);
  if (unknown) mistake(`The pattern ${text} has the unsupported flag "${unknown[0]}".`);
  try {
    const reader = new PatternReader(text.slice(1, end), flags);
    const pattern = translate(reader);
    for (const doubt of reader.doubts) onDoubt(`In the pattern ${text}, ${doubt}`);
    return pattern;
  } catch (error) {
    return mistake(`The pattern ${text} cannot be used: ${(error as Error).message}`);
  }
}
