import type { Check } from '../language/check.js';
import { isPlainContainer } from '../values/containers.js';
import {
  compileTemplate,
  joinPieces,
  type Piece,
  type Placeholders,
  placeholdersIn,
  type TemplateOptions,
} from './template.js';

/** No programmer writes more, and each one may be filled with a long value. */
const MAX_FILLED = 16;

/** Everything in the data, keys too, that looks like a placeholder. */
function submittedPlaceholders(run: Check): Set<string> {
  const found = new Set<string>();
  // A set visits what is added to it while it is being walked, and ends cycles.
  const containers = new Set<object>([run.original, run.data]);
  for (const container of containers) {
    const keys = Array.isArray(container) ? [] : Object.keys(container);
    for (const item of [...keys, ...Object.values(container)]) {
      if (isPlainContainer(item)) containers.add(item);
      if (typeof item !== 'string') continue;
      for (const token of placeholdersIn(item)) found.add(token.toLowerCase());
    }
  }
  return found;
}

interface BuiltOptions extends Pick<TemplateOptions, 'args' | 'wholeWords'> {
  /** For text made from a finished message: the tokens that filling it in has put there. */
  readonly filledIn?: ReadonlySet<string>;
}

/**
 * A message that a rule or hook built as it ran is one string, with no mark of where the
 * programmer's placeholders end and the client's text begins. So the value stays as it is wherever
 * it is quoted whole, and so does a placeholder that the client also sent.
 */
export function compileBuiltMessage(
  message: string,
  value: unknown,
  run: Check,
  placeholders: Placeholders,
  { args, wholeWords, filledIn }: BuiltOptions,
): Piece {
  const isQuoted =
    typeof value === 'string' && message.includes(value) && placeholdersIn(value).length > 0;
  let filled = 0;
  const isText = (token: string): boolean => {
    if (filledIn?.has(token.toLowerCase())) return true;
    const mayBeSent = !isQuoted || filledIn !== undefined || token.startsWith('{');
    const submitted = () => run.slot(submittedPlaceholders, () => submittedPlaceholders(run));
    return (mayBeSent && submitted().has(token.toLowerCase())) || ++filled > MAX_FILLED;
  };
  const options = { args, unused: args && [...args], isText, wholeWords };
  const around = isQuoted ? message.split(value) : [message];
  const pieces = around.flatMap((text) => [
    isQuoted ? value : '',
    compileTemplate(text, placeholders, options),
  ]);
  return joinPieces(pieces.slice(1));
}
