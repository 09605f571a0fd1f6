import { nameKey } from '../../values/names.js';

/** How near one language tag is to another, from the nearest. */
export const Distance = {
  same: 0,
  /** `zh-Hant` and `zh-TW`, `de` and `de-DE`. */
  equivalent: 1,
  /** `de`, seen from `de-AT`. */
  general: 2,
  otherRegion: 3,
  otherScript: 4,
  otherScriptAndRegion: 5,
  otherLanguage: 6,
} as const;

export const languageOf = (tag: string): string => nameKey(tag.split(/[-_]/)[0] as string);

/** Any text may be a locale's name, and a client's tag may be malformed. */
export function parseTag(tag: string): Intl.Locale | undefined {
  for (const text of [tag.replaceAll('_', '-'), languageOf(tag)]) {
    try {
      return new Intl.Locale(text);
    } catch {}
  }
  return undefined;
}

export function distance(wanted: string, offered: string): number {
  if (nameKey(wanted) === nameKey(offered)) return Distance.same;
  if (languageOf(wanted) !== languageOf(offered)) return Distance.otherLanguage;
  const given = parseTag(offered);
  const [ours, theirs] = [given?.maximize(), parseTag(wanted)?.maximize()];
  const isGeneral = given?.region === undefined;
  if (ours?.script !== theirs?.script)
    return isGeneral ? Distance.otherScript : Distance.otherScriptAndRegion;
  if (ours?.region === theirs?.region) return Distance.equivalent;
  return isGeneral ? Distance.general : Distance.otherRegion;
}

/** The tags of the wanted language, from the nearest; equals keep their order. */
export function byDistance(wanted: string, tags: readonly string[]): [string, number][] {
  return tags
    .map((tag): [string, number] => [tag, distance(wanted, tag)])
    .filter(([, far]) => far < Distance.otherLanguage)
    .sort(([, a], [, b]) => a - b);
}
