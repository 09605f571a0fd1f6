import { getTimezone } from 'countries-and-timezones';
import isHexColor from 'validator/lib/isHexColor.js';
import isIdentityCard from 'validator/lib/isIdentityCard.js';
import isIP from 'validator/lib/isIP.js';
import isMACAddress from 'validator/lib/isMACAddress.js';
import isULID from 'validator/lib/isULID.js';
import isUUID from 'validator/lib/isUUID.js';
import { mistake } from '../errors/runtime-exception.js';
import { countParameter, optionsOf } from '../language/parameters.js';
import type { RuleDefinition, RuleFamily } from '../language/rule.js';
import { onText, stringRule } from './text.js';

/** A zone index (`%eth0`) is no part of an address. */
export function isAddress(text: string, version?: 4 | 6): boolean {
  return text.length <= 45 && !text.includes('%') && isIP.default(text, version);
}

function hasUuidVersion(uuid: string, version: string): boolean {
  if (version === 'max') return !/[^f-]/i.test(uuid);
  if (version === 'nil' || version === '0') return !/[^0-]/.test(uuid);
  return uuid[14] === version && /[89a-d]/i.test(uuid[19] as string);
}

const uuid: RuleDefinition = {
  signature: '[version]',
  type: 'string',
  compile([param]) {
    const version =
      param === undefined || /^(?:max|nil)$/.test(param) ? param : `${countParameter(param)}`;
    return (value) =>
      typeof value === 'string' &&
      isUUID.default(value, 'loose') &&
      (version === undefined || hasUuidVersion(value, version));
  },
  schema: (params) => (params.length === 0 ? { format: 'uuid' } : undefined),
};

// biome-ignore format: a table
const ZONE_GROUPS = [
  'all', 'all_with_bc', 'per_country', 'utc', 'africa', 'america', 'antarctica', 'arctic', 'asia',
  'atlantic', 'australia', 'europe', 'indian', 'pacific',
];

const timezone: RuleDefinition = {
  signature: '[group],[country]',
  type: 'string',
  compile([param = 'all', country]) {
    const [group] = optionsOf([param], ZONE_GROUPS);
    if ((group === 'per_country') !== /^[a-z]{2}$/i.test(country ?? '')) {
      mistake('A country is written timezone:per_country,US.');
    }
    return (value) => {
      const zone = typeof value === 'string' ? getTimezone(value) : null;
      if (!zone || zone.name !== value || value === 'Factory') return false;
      // The first country is the zone's own; the others only keep the same time.
      if (country) return zone.countries[0] === country.toUpperCase();
      return group?.startsWith('all') || zone.name.split('/')[0]?.toLowerCase() === group;
    };
  },
};

export const formatRules = {
  ip: stringRule((text) => isAddress(text)),
  ipv4: { ...stringRule((text) => isAddress(text, 4)), schema: () => ({ format: 'ipv4' }) },
  ipv6: { ...stringRule((text) => isAddress(text, 6)), schema: () => ({ format: 'ipv6' }) },
  mac_address: stringRule((text) => !/\s/.test(text) && isMACAddress.default(text, { eui: '48' })),
  hex_color: stringRule((text) => text.startsWith('#') && isHexColor.default(text)),
  ulid: stringRule((text) => isULID.default(text)),
  uuid,
  timezone,
  // validator's pattern for China also takes a country prefix and numbers that start with 9.
  mobile: { readsText: true, compile: () => onText((text) => /^1[3-9]\d{9}$/.test(text)) },
  id_card: stringRule((text) => text.length <= 18 && isIdentityCard.default(text, 'zh-CN')),
} satisfies RuleFamily;
