import { parseSignature } from '../language/rules/parameters.js';
import type { Rejection } from '../language/rules/rule.js';
import { isNumeric } from '../values/numbers.js';
import { type Pattern, parsePattern } from '../values/path.js';
import { labelOf, positionPlaceholders, valueNamer } from './labels.js';
import { lineIn } from './languages/locales.js';
import { displayValue } from './printf.js';
import type { Situation } from './situation.js';
import { joinPieces, type Piece, type Placeholders } from './template.js';

/** Sets the placeholder of each of the rule's parameters. */
function nameParameters(named: Map<string, Piece>, situation: Situation): void {
  const { rule, own } = situation;
  const { params, pattern } = rule;
  const fieldAt = (name: string): Pattern => [
    ...pattern.slice(0, own.depth),
    ...parsePattern(name),
  ];
  const parameters = parseSignature(rule.signature);
  // In `required_if:type,cc`, the values are those of the other field.
  const isAboutOther = parameters[0]?.name === 'other' && parameters[0].mayBeField;
  const valueName = valueNamer(isAboutOther ? fieldAt(params[0] ?? '') : pattern, situation);
  const otherLabel = (name: string): Piece => {
    // A parameter that may be a field may also be a number or a date, which has no path.
    const isField = own.vocabulary.texts.isDeclared(name);
    if (!isField && isNumeric(name)) return name;
    return labelOf(fieldAt(name), situation, own.depth > 0 && !isField ? name : undefined);
  };
  parameters.forEach(({ name, isRest, mayBeField }, at) => {
    const show = (text: string): Piece => {
      if (name === 'date' && valueName(text) !== text) return valueName(text);
      if (mayBeField) return otherLabel(text);
      return name === 'values' ? valueName(text) : text;
    };
    const texts = params.slice(at, isRest ? undefined : at + 1);
    if (name) named.set(name, joinPieces(texts.flatMap((text) => [', ', show(text)]).slice(1)));
  });
  // Names that Laravel's messages use for the same parameters.
  const values = named.get('values');
  for (const alias of ['value', 'other']) if (values && !named.has(alias)) named.set(alias, values);
  if (rule.traits?.rangePlaceholder) named.set(rule.traits.rangePlaceholder, params.join('-'));
}

/** For a message of the validator at the depth `home`. */
export function placeholdersOf(
  situation: Situation,
  home: number,
  { implied = {}, other }: Rejection,
): Placeholders {
  const { rule, place, language, voices } = situation;
  const { pattern } = rule;
  const { named, submitted } = positionPlaceholders(pattern, home);
  const whole = () => lineIn([...language.own, ...language.fallbacks], '$data')?.text ?? '';
  const valueName = valueNamer(pattern, situation);
  named.set('attribute', place.length > 0 ? labelOf(pattern, situation) : whole());
  named.set('input', (_run, _path, value) => valueName(displayValue(value)));
  nameParameters(named, situation);
  for (const [name, text] of Object.entries(implied)) named.set(name, text);

  const label = (name: string): Piece => {
    const own = voices.find(({ depth }) => depth === home) ?? situation.own;
    return labelOf([...pattern.slice(0, home), ...parsePattern(name)], { ...situation, own });
  };
  if (other && situation.cause) named.set('other', label(other));
  return { named, submitted, label };
}
