import { mistake } from '../../errors/runtime-exception.js';
import { optionsOf } from '../../language/rules/parameters.js';
import type { RuleDefinition } from '../../language/rules/rule.js';
import { ZONE_NAMES } from './zone-names.js';

// biome-ignore format: a table
const ZONE_GROUPS = [
  'all', 'all_with_bc', 'per_country', 'utc', 'africa', 'america', 'antarctica', 'arctic', 'asia',
  'atlantic', 'australia', 'europe', 'indian', 'pacific',
];

/** `Intl` cannot stand in for the table: it takes any case, and names that IANA does not have. */
function listZones(group: string, country: string | undefined): Set<string> {
  const names = new Set<string>();
  let area = '';
  for (const entry of ZONE_NAMES.split(/\s/)) {
    const [place = '', itsCountry] = entry.split(':');
    const name = area + place;
    const isInGroup = group.startsWith('all') || name.split('/')[0]?.toLowerCase() === group;
    if (place.endsWith('/')) area = place;
    else if (country ? itsCountry === country : isInGroup) names.add(name);
  }
  return names;
}

const lists = new Map<string, Set<string>>();

function zonesOf([param = 'all', written]: readonly string[]): Set<string> {
  const [group = ''] = optionsOf([param], ZONE_GROUPS);
  if ((group === 'per_country') !== /^[a-z]{2}$/i.test(written ?? '')) {
    mistake('A country is written timezone:per_country,US.');
  }
  const country = written?.toUpperCase();
  const names = lists.get(country || group) ?? listZones(group, country);
  lists.set(country || group, names);
  return names;
}

export const timezone: RuleDefinition = {
  signature: '[group],[country]',
  type: 'string',
  compile(params) {
    const names = zonesOf(params);
    return (value) => typeof value === 'string' && names.has(value);
  },
};
