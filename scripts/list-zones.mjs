// Writes the time zones that `countries-and-timezones` knows into core. Run it after updating that.
import { writeFileSync } from 'node:fs';
import { getAllTimezones } from 'countries-and-timezones';

const areas = new Map([['', []]]);
for (const { name, countries } of Object.values(getAllTimezones({ deprecated: true }))) {
  if (name === 'Factory') continue;
  const area = name.slice(0, name.lastIndexOf('/') + 1);
  // The first country is the zone's own; the others only keep the same time.
  const entry = [name.slice(area.length), ...countries.slice(0, 1)].join(':');
  areas.set(area, [...(areas.get(area) ?? []), entry]);
}
const lines = [...areas].flatMap(([area, entries]) =>
  [area, ...entries].join(' ').match(/\S.{0,96}(?= |$)/g),
);

writeFileSync(
  new URL('../packages/core/src/rules/dates/zone-names.ts', import.meta.url),
  `// Written by scripts/list-zones.mjs. An area, such as "Asia/", stands before its places.
export const ZONE_NAMES: string = \`\\
${lines.join('\n')}\`;
`,
);
