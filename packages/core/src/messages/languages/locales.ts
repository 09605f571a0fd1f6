import { parts } from '../../errors/left-out.js';
import { config, type Settings, type Translation } from '../../language/settings.js';
import { kept } from '../../values/kept.js';
import { basicEnglish } from './en.js';
import { type Line, Pack } from './pack.js';
import { SHIPPED } from './shipped.js';
import { byDistance, Distance } from './tags.js';

declare module '../../errors/left-out.js' {
  interface OptionalParts {
    /** English with the messages of every rule. */
    english: Translation;
    /** The languages that need no import, besides English. */
    languages: Readonly<Record<string, Translation>>;
  }
}

const builtInLanguages = (): Record<string, Translation> => ({
  en: parts.english ?? basicEnglish,
  ...parts.languages,
});

/** The packs that answer for one locale, each list from the nearest. */
export interface Language {
  /** The application's own texts, which outrank a custom rule's message. */
  readonly own: readonly Pack[];
  /** What is left to try, down to English. */
  readonly fallbacks: readonly Pack[];
}

export function lineIn(
  packs: readonly Pack[],
  rule: string,
  variant?: string,
  cause?: string,
): Line | undefined {
  for (const pack of packs) {
    const line = pack.message(rule, variant, cause);
    if (line) return line;
  }
  return undefined;
}

/** The configured locale comes first. */
export function knownLocales(): string[] {
  const { locale, translations } = config.current;
  return [...new Set([locale, ...Object.keys(builtInLanguages()), ...Object.keys(translations)])];
}

/** An entry of `translations`, as what the application wrote and what it imported from us. */
function split(tag: string, texts: Translation): Language {
  const shipped = (texts as { [SHIPPED]?: Translation })[SHIPPED];
  const written = Object.entries(texts).filter(([key, text]) => text !== shipped?.[key]);
  return {
    own: [new Pack(tag, Object.fromEntries(written))],
    fallbacks: shipped ? [new Pack(tag, shipped, true)] : [],
  };
}

const builtInPacks = new WeakMap<Translation, Pack>();

function builtInPack(tag: string, texts: Translation): Pack {
  const pack = builtInPacks.get(texts) ?? new Pack(tag, texts, true);
  builtInPacks.set(texts, pack);
  return pack;
}

/** The packs of a locale's own language. The first complete one ends the application's say. */
function packsOf(locale: string): Language {
  const { translations, locale: configured } = config.current;
  const builtIn = builtInLanguages();
  // A tag such as `zh` overrides the built-in `zh-CN`, and so does the application's own region.
  const offers = [
    ...byDistance(locale, Object.keys(translations)).map(([tag, far]) => ({
      far: tag === configured && far === Distance.otherRegion ? Distance.general : far,
      ...split(tag, translations[tag] as Translation),
    })),
    ...byDistance(locale, Object.keys(builtIn)).map(([tag, far]) => ({
      far,
      own: [],
      fallbacks: [builtInPack(tag, builtIn[tag] as Translation)],
    })),
  ].sort((a, b) => a.far - b.far);
  const complete = offers.find(({ fallbacks }) => fallbacks.length > 0);
  const reach = Math.max(complete?.far ?? Distance.otherLanguage, Distance.general);
  const near = offers.filter(({ far }) => far <= reach);
  const rest = offers.filter(({ far }) => far > reach && far < Distance.otherScript);
  return {
    own: near.flatMap(({ own }) => own),
    fallbacks: [...near.flatMap(({ fallbacks }) => fallbacks), ...rest.flatMap(({ own }) => own)],
  };
}

interface Known {
  readonly settings: Settings;
  /** An extra may be included after the first message was worded. */
  readonly english: Translation | undefined;
  readonly byTag: Map<string, Language>;
  /** Apart from `byTag`, so that a client's made-up tags do not make packs be read again. */
  readonly byLocale: Map<string, Language>;
}

let known: Known | undefined;

/** For any text: the nearest known locale answers, else the configured one. */
export function languageFor(wanted: string): Language {
  const settings = config.current;
  if (known?.settings !== settings || known.english !== parts.english)
    known = { settings, english: parts.english, byTag: new Map(), byLocale: new Map() };
  const { byTag, byLocale } = known;
  return kept(byTag, wanted, () => {
    const locale = byDistance(wanted, knownLocales())[0]?.[0] ?? settings.locale;
    return kept(byLocale, locale, () => {
      const [{ own, fallbacks }, english] = [packsOf(locale), packsOf('en')];
      return { own, fallbacks: [...fallbacks, ...english.own, ...english.fallbacks] };
    });
  });
}
