import { within } from '../errors/runtime-exception.js';
import { unknownName } from '../errors/unknown-name.js';
import type { RuleCall } from '../language/rule.js';
import type { SceneDraft } from '../language/scene-builder.js';
import { readRules } from '../language/written-rules.js';
import { builtInRules, ruleKey } from '../rules/built-in.js';
import { covers, parsePattern } from '../values/path.js';
import type { Blueprint } from './blueprint.js';
import type { Entry } from './step.js';

const EXCLUDE: RuleCall = {
  name: 'exclude',
  params: [],
  rule: builtInRules.exclude,
  source: 'exclude',
};

/** One rule as written, or the rules that a group's name stands for. */
function isRemoved(call: RuleCall, rules: unknown): boolean {
  if (rules === null) return true;
  const keys = [call.name, ...(call.groups ?? [])].map(ruleKey);
  return readRules(rules).some(({ name, source }) =>
    name === undefined ? source === call.source : keys.includes(ruleKey(name)),
  );
}

/** The fields that a chain of scenes checks, each with its rules after the scenes' edits. */
export function selectEntries(blueprint: Blueprint, drafts: readonly SceneDraft[]): Entry[] {
  const edited = new Map<string, readonly RuleCall[]>();
  const callsOf = (field: string) => edited.get(field) ?? blueprint.callsOf(field);
  for (const edit of drafts.flatMap(({ edits }) => edits)) {
    if (edit[0] !== 'append' && edit[0] !== 'remove') continue;
    const [action, field, rules] = edit;
    if (action === 'append') {
      const added = blueprint.at(field, () => blueprint.book.resolve(readRules(rules)));
      edited.set(field, [...(callsOf(field) ?? []), ...added]);
    } else {
      const calls = callsOf(field) ?? unknownName('field', field, blueprint.written.keys());
      edited.set(
        field,
        calls.filter((call) => !isRemoved(call, rules)),
      );
    }
  }

  const fields = [...new Set([...blueprint.written.keys(), ...edited.keys()])].map(
    (field, rank) => ({
      field,
      rank,
      pattern: parsePattern(field),
    }),
  );
  const under = (name: string): string[] => {
    const pattern = parsePattern(name);
    const found = fields.filter((one) => covers(pattern, one.pattern)).map(({ field }) => field);
    return found.length > 0 ? found : unknownName('field', name, blueprint.written.keys());
  };
  const chosen = new Set(
    drafts.flatMap((draft) =>
      within(`${blueprint.name}, scene "${draft.name}"`, () => [
        ...choose(draft, blueprint, under),
      ]),
    ),
  );
  const kept = fields.filter(({ field }) => chosen.has(field));
  return fields.flatMap((entry) => {
    if (chosen.has(entry.field)) return { ...entry, calls: callsOf(entry.field) ?? [] };
    // A parent with no children left would keep everything in it, the dropped field too.
    const isInside = kept.some(
      ({ pattern }) => pattern.length < entry.pattern.length && covers(pattern, entry.pattern),
    );
    return isInside ? { ...entry, calls: [EXCLUDE] } : [];
  });
}

function choose(
  draft: SceneDraft,
  blueprint: Blueprint,
  under: (name: string) => string[],
): Set<string> {
  let chosen = new Set(blueprint.written.keys());
  const dropped = new Set<string>();
  for (const [action, subject] of draft.edits) {
    if (action === 'only') {
      chosen = new Set(
        subject === true ? [...blueprint.written.keys(), ...chosen] : subject.flatMap(under),
      );
    } else if (action === 'add') {
      for (const field of under(subject)) {
        chosen.add(field);
        dropped.delete(field);
      }
    } else if (action === 'drop') {
      for (const field of under(subject)) {
        chosen.delete(field);
        dropped.add(field);
      }
    } else if (action === 'append' && !chosen.has(subject)) {
      // With its children's rules, or they would reach the output unchecked.
      for (const field of under(subject)) if (!dropped.has(field)) chosen.add(field);
    }
  }
  return chosen;
}
