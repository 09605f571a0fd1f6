import { locator } from '../language/rules/reference.js';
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
import { displayValue } from './printf.js';
import type { Situation } from './situation.js';
import { compileTemplate, type Piece } from './template.js';

const ORDINALS = ['first', 'second', 'third', 'fourth'];

/** `:index`, `:position` and `{:path}`, in the words of a validator at this depth. */
export function positionPlaceholders(pattern: Pattern, home: number) {
  const named = new Map<string, Piece>();
  const all = wildcardDepths(pattern);
  const own = all.filter((depth) => depth >= home);
  (own.length > 0 ? own : all).forEach((depth, at) => {
    const index: Piece = (run, path) => String(run.pathAsSent(path)[depth]);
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

/** A field as each validator around it writes it, with the keys that the failure settles. */
function spellingsOf(field: Pattern, { rule, place, voices }: Situation) {
  const named = locator(field, rule.pattern)(place as Path) as Pattern;
  return voices
    .filter(({ depth }) => matches(rule.pattern.slice(0, depth), field.slice(0, depth)))
    .map((voice) => ({ ...voice, name: named.slice(voice.depth) }));
}

/** The display name of a field, as seen from the failure; with none, `unnamed` or its path. */
export function labelOf(field: Pattern, situation: Situation, unnamed?: string): Piece {
  const { rule, own, language } = situation;
  const spellings = spellingsOf(field, situation);
  const translated = language.own.flatMap(({ fields }) =>
    spellings.map((spelling) => ({ ...spelling, vocabulary: fields })),
  );
  for (const { vocabulary, depth, name } of [...spellings, ...translated]) {
    const given = vocabulary.attribute(name);
    if (given !== undefined)
      return compileTemplate(given, positionPlaceholders(rule.pattern, depth));
  }
  if (unnamed !== undefined) return unnamed;
  const locate = locator(field, rule.pattern);
  if (field.includes(WILDCARD)) return (run, path) => joinPath(run.pathAsSent(locate(path)));
  const isDeclared = own.vocabulary.texts.isDeclared(formatPattern(field.slice(own.depth)));
  const nameOf = (path: Path): string => joinPath(path).replaceAll('_', isDeclared ? ' ' : '_');
  const path = field as Path;
  return path.some(isIndex) ? (run) => nameOf(run.pathAsSent(path)) : nameOf(path);
}

/** Gives a value of a field the name that the language has for it, if any. */
export function valueNamer(field: Pattern, situation: Situation): (value: string) => string {
  const names = situation.language.own.flatMap((pack) =>
    spellingsOf(field, situation).flatMap(({ name }) => pack.valueNames(name)),
  );
  const byValue = new Map(names.reverse());
  return (value) => byValue.get(value) ?? value;
}
