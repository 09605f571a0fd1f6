import type { DatabaseSetting } from '../database/database.js';
import { isZoneName } from '../dates/offsets.js';
import { parts } from '../errors/left-out.js';
import { mistake } from '../errors/runtime-exception.js';
import { oneOf, refuseUnknownKeys } from '../errors/unknown-name.js';
import type { ExceptionClass } from '../errors/validate-exception.js';
import type { EnumLike } from '../values/enums.js';
import { DIALECT_NAMES, type DialectName } from './dialect.js';
import type { Limits } from './limits.js';
import type { ValidateOptions } from './route-options.js';
import type { CustomRule } from './rules/custom-rule.js';

/** A message, or its forms: `string`, `numeric`, `array` and `file` for the size rules. */
export type Message = string | Readonly<Record<string, string>>;
/** Messages by rule name, and the sections `attributes`, `custom` and `values`; nested or dotted. */
export interface Translation {
  readonly [key: string]: Message | Translation | readonly string[];
}

export type DnsRecordType = 'A' | 'AAAA' | 'MX';
/**
 * Gives the records of a host, in the form of `dns.promises.resolve`. For a name with none, it
 * gives `[]` or rejects with the code `ENOTFOUND` or `ENODATA`; any other rejection is an outage.
 */
export type DnsResolver = (hostname: string, type: DnsRecordType) => Promise<readonly unknown[]>;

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
  dialect: DialectName | undefined;
  limits: Limits;
  /** The options of every route that does not give its own. */
  // biome-ignore lint/suspicious/noExplicitAny: `locale` gets the `req` or `ctx`, and core knows neither.
  http: ValidateOptions<any>;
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

/**
 * The settings that `configure` takes. Each is optional, and `undefined` restores its default.
 *
 * @example
 * const settings: Configuration = { timezone: 'Europe/Oslo', limits: { maxErrors: 20 } };
 * configure(settings);
 */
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
  limits: {
    maxDepth: 64,
    maxValues: 250_000,
    maxErrors: 100,
    maxKeyLength: 1024,
    maxJsonBytes: 1_048_576,
  },
  http: {},
  database: undefined,
  resolveDns: undefined,
  codegen: undefined,
  currentPassword: undefined,
};

declare module '../errors/left-out.js' {
  interface OptionalParts {
    /** The lite entry has no routes. */
    verifyRouteOptions(options: ValidateOptions): void;
  }
}

/** Replaced whole on each change, so that anything built from older settings can tell. */
export const config: { current: Readonly<Settings> } = { current: DEFAULTS };

/**
 * Changes the settings that it is given. `rules`, `enums`, `translations`, `limits` and `http` are merged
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
  if (changes.http) next.http = { ...previous.http, ...changes.http };
  if (changes.limits) next.limits = { ...previous.limits, ...changes.limits };
  if (changes.translations) {
    const merged = Object.entries(changes.translations).map(([locale, messages]) => [
      locale,
      mergeTranslations(previous.translations[locale], messages),
    ]);
    next.translations = { ...previous.translations, ...Object.fromEntries(merged) };
  }
  verify(next);
  config.current = next;
}

/** The sections are merged too, so that each part of an application can name its own fields. */
function mergeTranslations(earlier: Translation | undefined, later: Translation): Translation {
  const sections = ['attributes', 'custom', 'values'].flatMap((name) => {
    const [old, added] = [earlier?.[name], later?.[name]];
    return typeof old === 'object' && typeof added === 'object'
      ? [[name, { ...old, ...added }]]
      : [];
  });
  return { ...earlier, ...later, ...Object.fromEntries(sections) };
}

function verify(settings: Settings): void {
  if (settings.dialect !== undefined) oneOf('dialect', settings.dialect, DIALECT_NAMES);
  if (!isZoneName(settings.timezone)) mistake(`Unknown time zone "${settings.timezone}".`);
  parts.verifyRouteOptions?.(settings.http);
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
