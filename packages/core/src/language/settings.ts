import type { DatabaseSetting } from '../database/database.js';
import { isZoneName } from '../dates/zone.js';
import { mistake } from '../errors/runtime-exception.js';
import { oneOf, refuseUnknownKeys } from '../errors/unknown-name.js';
import type { ExceptionClass } from '../errors/validate-exception.js';
import type { Translation } from '../messages/locales.js';
import type { DnsResolver } from '../rules/dns.js';
import type { EnumLike } from '../values/enums.js';
import type { CustomRule } from './custom-rule.js';

export const DIALECTS = ['w7', 'laravel'] as const;
export type Dialect = (typeof DIALECTS)[number];

export interface Limits {
  readonly maxDepth: number;
  readonly maxValues: number;
  readonly maxErrors: number;
}

export interface Settings {
  /** Custom rules for every validator, by name. */
  rules: Readonly<Record<string, CustomRule>>;
  /** Enums that rule strings and casts can name. */
  enums: Readonly<Record<string, EnumLike>>;
  exception: ExceptionClass | undefined;
  locale: string;
  /** Messages by locale, then by rule. */
  translations: Readonly<Record<string, Translation>>;
  /** The IANA zone of dates that name none. */
  timezone: string;
  dialect: Dialect | undefined;
  limits: Limits;
  database: DatabaseSetting | undefined;
  resolveDns: DnsResolver | undefined;
  /** `true` generates code for a plan at once, `false` never; unset, after its second use. */
  codegen: boolean | undefined;
  currentPassword: PasswordCheck | undefined;
}

/** Method syntax lets a callback declare the `context` type of its own framework. */
type PasswordCheck = {
  check(password: string, context: unknown, guard?: string): boolean | Promise<boolean>;
}['check'];

export type Configuration = {
  readonly [K in keyof Settings]?: (K extends 'limits' ? Partial<Limits> : Settings[K]) | undefined;
};

const DEFAULTS: Settings = {
  rules: {},
  enums: {},
  exception: undefined,
  locale: 'en',
  translations: {},
  timezone: 'UTC',
  dialect: undefined,
  limits: { maxDepth: 64, maxValues: 250_000, maxErrors: 100 },
  database: undefined,
  resolveDns: undefined,
  codegen: undefined,
  currentPassword: undefined,
};

/** Replaced whole on each change, so that anything built from older settings can tell. */
export const config: { current: Readonly<Settings> } = { current: DEFAULTS };

/**
 * Changes the settings that it is given. `rules`, `enums`, `translations` and `limits` are merged
 * with what is there, and `undefined` restores a default.
 *
 * @example
 * configure({ locale: 'zh-CN', timezone: 'Asia/Shanghai', limits: { maxErrors: 20 } });
 */
export function configure(changes: Configuration): void {
  refuseUnknownKeys('setting', changes, Object.keys(DEFAULTS));
  const previous = config.current;
  const next = { ...previous };
  for (const key of Object.keys(changes) as (keyof Settings)[]) {
    Object.assign(next, { [key]: changes[key] ?? DEFAULTS[key] });
  }
  if (changes.rules) next.rules = { ...previous.rules, ...changes.rules };
  if (changes.enums) next.enums = { ...previous.enums, ...changes.enums };
  if (changes.limits) next.limits = { ...previous.limits, ...changes.limits };
  if (changes.translations) {
    const merged = Object.entries(changes.translations).map(([locale, messages]) => [
      locale,
      { ...previous.translations[locale], ...messages },
    ]);
    next.translations = { ...previous.translations, ...Object.fromEntries(merged) };
  }
  verify(next);
  config.current = next;
}

function verify(settings: Settings): void {
  if (settings.dialect !== undefined) oneOf('dialect', settings.dialect, DIALECTS);
  if (!isZoneName(settings.timezone)) mistake(`Unknown time zone "${settings.timezone}".`);
  refuseUnknownKeys('limit', settings.limits, Object.keys(DEFAULTS.limits));
  for (const [name, limit] of Object.entries(settings.limits)) {
    if (!(limit >= 1)) mistake(`The limit ${name} must be a number, 1 or more.`);
  }
  for (const name of ['exception', 'resolveDns', 'currentPassword'] as const) {
    if (settings[name] !== undefined && typeof settings[name] !== 'function') {
      mistake(`The setting ${name} must be a ${name === 'exception' ? 'class' : 'function'}.`);
    }
  }
}
