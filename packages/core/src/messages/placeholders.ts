import { parseSignature } from '../language/parameters.js';
import { locator } from '../language/reference.js';
import { isIndex } from '../values/containers.js';
import {
  formatPattern,
  joinPath,
  matches,
  type Path,
  type Pattern,
  parsePattern,
  valueAt,
  WILDCARD,
  wildcardDepths,
} from '../values/path.js';
import { builtInMessage, translated } from './locales.js';
import { displayValue } from './printf.js';
import { compileTemplate, joinPieces, type Piece, type Placeholders } from './template.js';
import type { Voice } from './vocabulary.js';

export interface WordedRule {
  readonly name: string;
  readonly params: readonly string[];
  readonly signature?: string | undefined;
  /** From the top of the data. */
  readonly pattern: Pattern;
  readonly variant?: ((value: unknown) => string | undefined) | undefined;
}

/** One failure, as far as it decides the words. */
export interface Situation {
  readonly rule: WordedRule;
  /** The pattern, with the keys that some message or name singles out. */
  readonly place: Pattern;
  readonly locale: string;
  /** The validators around the field, from the outermost. */
  readonly voices: readonly Voice[];
  /** The one that declares the rule. */
  readonly own: Voice;
}

const ORDINALS = ['first', 'second', 'third', 'fourth'];

/** `:index`, `:position` and `{:path}`, in the words of a validator at this depth. */
function positionPlaceholders(pattern: Pattern, home: number) {
  const named = new Map<string, Piece>();
  const all = wildcardDepths(pattern);
  const own = all.filter((depth) => depth >= home);
  (own.length > 0 ? own : all).forEach((depth, at) => {
    const index: Piece = (_run, path) => String(path[depth]);
    const position: Piece = (_run, path) =>
      String(isIndex(path[depth] ?? '') ? Number(path[depth]) + 1 : path[depth]);
    for (const prefix of at === 0 ? ['', 'first-'] : [`${ORDINALS[at]}-`]) {
      named.set(`${prefix}index`, index).set(`${prefix}position`, position);
    }
  });
  const submitted = (name: string): Piece => {
    const locate = locator([...pattern.slice(0, home), ...parsePattern(name)], pattern);
    return (run, path) => displayValue(valueAt(run.data, locate(path)));
  };
  return { named, submitted };
}

/** The display name of a field, as seen from the failure. */
function labelOf(field: Pattern, { rule, place, voices, own }: Situation): Piece {
  const locate = locator(field, rule.pattern);
  const named = locate(place as Path) as Pattern;
  for (const { vocabulary, depth } of voices) {
    const isInside = matches(rule.pattern.slice(0, depth), field.slice(0, depth));
    const given = isInside ? vocabulary.attribute(named.slice(depth)) : undefined;
    if (given !== undefined)
      return compileTemplate(given, positionPlaceholders(rule.pattern, depth));
  }
  if (field.includes(WILDCARD)) return (_run, path) => joinPath(locate(path));
  const name = joinPath(field as Path);
  const isDeclared = own.vocabulary.texts.isDeclared(formatPattern(field.slice(own.depth)));
  return isDeclared ? name.replaceAll('_', ' ') : name;
}

/** For a message of the validator at the depth `home`. */
export function placeholdersOf(situation: Situation, home: number): Placeholders {
  const { rule, place, locale, own } = situation;
  const { params, pattern, signature } = rule;
  const placeholders = positionPlaceholders(pattern, home);
  const { named } = placeholders;
  const whole = () => translated(locale, '$data') ?? builtInMessage(locale, '$data') ?? '';
  named.set('attribute', place.length > 0 ? labelOf(pattern, situation) : whole());
  named.set('input', (_run, _path, value) => displayValue(value));

  const otherLabel = (name: string): Piece => {
    const field = parsePattern(name);
    // A parameter that may be a field may also be a number or a date, which has no path.
    const isField = own.depth > 0 && own.vocabulary.texts.isDeclared(name);
    if (own.depth > 0 && !isField) return name;
    return labelOf([...pattern.slice(0, own.depth), ...field], situation);
  };
  parseSignature(signature).forEach(({ name, isRest, mayBeField }, at) => {
    const texts = params.slice(at, isRest ? undefined : at + 1);
    const pieces = texts.flatMap((text) => [', ', mayBeField ? otherLabel(text) : text]);
    if (name) named.set(name, joinPieces(pieces.slice(1)));
  });
  // Names that Laravel's messages use for the same parameters.
  const values = named.get('values');
  for (const alias of ['value', 'other']) if (values && !named.has(alias)) named.set(alias, values);
  if (rule.name === 'decimal') named.set('decimal', params.join('-'));
  return placeholders;
}
