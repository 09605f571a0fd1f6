import { config, type Message, type Translation } from '../language/settings.js';
import { nameKey } from '../values/names.js';
import { en } from './en.js';
import { zhCN } from './zh-cn.js';

const PACKS: Readonly<Record<string, Translation>> = { en, 'zh-CN': zhCN };

/** The configured locale comes first. */
export function knownLocales(): string[] {
  const { locale, translations } = config.current;
  return [...new Set([locale, ...Object.keys(PACKS), ...Object.keys(translations)])];
}

export const languageOf = (locale: string): string => nameKey(locale.split(/[-_]/)[0] as string);

/** The same locale in any spelling, else another of its language. */
function nearest(wanted: string, locales: readonly string[]): string[] {
  const same = locales.filter((locale) => nameKey(locale) === nameKey(wanted));
  const language = languageOf(wanted);
  const general = locales.filter((locale) => nameKey(locale) === language);
  return [...same, ...general, ...locales.filter((locale) => languageOf(locale) === language)];
}

/** Maps any text to one of a fixed set of locales, so that it is safe as a cache key. */
export function resolveLocale(wanted: string): string {
  return nearest(wanted, knownLocales())[0] ?? config.current.locale;
}

export function formOf(
  message: Message | undefined,
  variant: string | undefined,
): string | undefined {
  return typeof message === 'object' ? (message[variant ?? 'default'] ?? message.default) : message;
}

const indexes = new WeakMap<Translation, Map<string, Message>>();

/** A pack by `nameKey`, so that its keys may be in any spelling. */
function indexOf(pack: Translation): Map<string, Message> {
  const index =
    indexes.get(pack) ?? new Map(Object.entries(pack).map(([key, text]) => [nameKey(key), text]));
  indexes.set(pack, index);
  return index;
}

function lookUp(
  packs: Readonly<Record<string, Translation>>,
  locale: string,
  rule: string,
  variant: string | undefined,
): string | undefined {
  for (const name of nearest(locale, Object.keys(packs))) {
    const pack = indexOf(packs[name] as Translation);
    const message = formOf(
      pack.get(nameKey(`${rule}.${variant}`)) ?? pack.get(nameKey(rule)),
      variant,
    );
    if (message !== undefined) return message;
  }
  return undefined;
}

export function translated(locale: string, rule: string, variant?: string): string | undefined {
  return lookUp(config.current.translations, locale, rule, variant);
}

/** The locale's pack, else English as the application words it, else the English pack. */
export function builtInMessage(locale: string, rule: string, variant?: string): string | undefined {
  return (
    lookUp(PACKS, locale, rule, variant) ??
    translated('en', rule, variant) ??
    lookUp(PACKS, 'en', rule, variant)
  );
}
