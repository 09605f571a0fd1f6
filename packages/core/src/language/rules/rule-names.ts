import { nameKey } from '../../values/names.js';

const ALIASES = new Map([
  ['int', 'integer'],
  ['bool', 'boolean'],
]);

/** The same text for every spelling and alias of a rule's name. */
export function ruleKey(spelling: string): string {
  const key = nameKey(spelling);
  return ALIASES.get(key) ?? key;
}
