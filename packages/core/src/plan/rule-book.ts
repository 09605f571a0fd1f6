import { parts } from '../errors/left-out.js';
import { mistake } from '../errors/runtime-exception.js';
import { unknownName } from '../errors/unknown-name.js';
import { AndRule } from '../language/fields.js';
import type { Methods } from '../language/methods.js';
import type { Extension } from '../language/rules/custom-rule.js';
import { checkArity } from '../language/rules/parameters.js';
import type { RuleCall, RuleDefinition } from '../language/rules/rule.js';
import { isStandardSchema, readRules, type WrittenRule } from '../language/rules/written-rules.js';
import { config } from '../language/settings.js';
import { builtInRules, findBuiltIn } from '../rules/built-in.js';
import { customRule, inferredName, methodRule } from '../rules/custom/custom.js';
import { standardSchemaRule } from '../rules/custom/standard-schema.js';
import { isPlainObject } from '../values/containers.js';
import { nameKey, snakeCase } from '../values/names.js';

interface Group {
  readonly name: string;
  readonly rules: readonly WrittenRule[];
  readonly needsAll: boolean;
}

interface Custom {
  readonly name: string;
  define(params: readonly string[]): RuleDefinition;
}

function extensionEntry(written: string, extension: Extension): [string, Custom] {
  const name = snakeCase(written);
  return [nameKey(name), { name, define: (params) => customRule(name, params, extension) }];
}

declare module '../errors/left-out.js' {
  interface OptionalParts {
    /** What to write in place of a name that other libraries have. */
    adviceForRule(name: string): string | undefined;
  }
}

const warned = new Set<string>();
const globalRules = new WeakMap<object, Map<string, Custom>>();

function globalRulesNow(): Map<string, Custom> {
  const { rules } = config.current;
  let entries = globalRules.get(rules);
  if (entries) return entries;
  entries = new Map(
    Object.entries(rules).map(([name, rule]) => {
      const isExtension = isPlainObject(rule) && 'extension' in rule;
      return extensionEntry(
        name,
        isExtension ? (rule as unknown as Extension) : { extension: rule },
      );
    }),
  );
  for (const { name } of entries.values()) {
    if (!findBuiltIn(name) || findBuiltIn(name)?.rule.isLater || warned.has(name)) continue;
    warned.add(name);
    console.warn(
      `Scenegate: the global rule "${name}" is ignored, as a built-in rule has that name.`,
    );
  }
  globalRules.set(rules, entries);
  return entries;
}

/** Gives names their meaning: a validator's own rules, then built-in ones, then global ones. */
export class RuleBook {
  readonly #own = new Map<string, Custom>();
  readonly #groups = new Map<string, Group>();
  readonly #global = globalRulesNow();

  constructor(
    methods: Methods,
    extensions: Readonly<Record<string, Extension>>,
    groups: Readonly<Record<string, unknown>>,
  ) {
    for (const method of methods.startingWith('rule')) {
      const name = snakeCase(method.slice('rule'.length));
      const define = () => methodRule(method, methods.byName.get(method));
      this.#own.set(nameKey(name), { name, define });
    }
    for (const [name, extension] of Object.entries(extensions)) {
      this.#own.set(...extensionEntry(name, extension));
    }
    for (const [name, group] of Object.entries(groups)) {
      const needsAll = group instanceof AndRule;
      this.#groups.set(nameKey(name), {
        name,
        needsAll,
        rules: readRules(needsAll ? group.rules : group),
      });
    }
  }

  has(name: string): boolean {
    return (
      this.#own.has(nameKey(name)) ||
      this.#global.has(nameKey(name)) ||
      findBuiltIn(name) !== undefined
    );
  }

  /** `open` lists the groups being expanded: inside a group, its name means the rule. */
  resolve(rules: readonly WrittenRule[], open: readonly string[] = []): RuleCall[] {
    return rules.flatMap((written) => {
      const group = this.#group(written, open);
      if (!group) return [this.#call(written, open)];
      if (written.params.length > 0) mistake(`The group "${group.name}" takes no parameters.`);
      return this.resolve(group.rules, [...open, group.name]);
    });
  }

  /** A name in `or` is a rule, a group of which any one rule will do, or an `AndRule`. */
  alternatives(name: string, open: readonly string[]): RuleCall[][] {
    const written = readRules([name]);
    const group = written[0] && this.#group(written[0], open);
    if (!group || group.needsAll) return [this.resolve(written, open)];
    return group.rules.map((rule) => this.resolve([rule], [...open, group.name]));
  }

  #group({ name, isBuiltIn }: WrittenRule, open: readonly string[]): Group | undefined {
    const group = name === undefined || isBuiltIn ? undefined : this.#groups.get(nameKey(name));
    return group && !open.includes(group.name) ? group : undefined;
  }

  #call(written: WrittenRule, groups: readonly string[]): RuleCall {
    const { params, source } = written;
    const found = this.#find(written, groups);
    const rule = found.rule.select?.(params) ?? found.rule;
    if (!written.isBuiltIn) checkArity(found.name, found.rule.signature, params.length);
    return {
      name: found.name,
      rule,
      params,
      payload: rule === standardSchemaRule ? source : written.payload,
      source,
      groups,
    };
  }

  #find(written: WrittenRule, open: readonly string[]): { name: string; rule: RuleDefinition } {
    const { name, params, source } = written;
    if (name === undefined) {
      if (written.rule) return { name: 'validator', rule: written.rule };
      if (isStandardSchema(source)) return { name: 'schema', rule: standardSchemaRule };
      const inferred = inferredName(source);
      return { name: inferred, rule: customRule(inferred, params, { extension: source }) };
    }
    if (written.rule) return { name, rule: written.rule };
    const builtIn = findBuiltIn(name);
    const own = written.isBuiltIn ? undefined : this.#own.get(nameKey(name));
    const custom =
      own ??
      (builtIn && (written.isBuiltIn || !builtIn.rule.isLater)
        ? undefined
        : this.#global.get(nameKey(name)));
    if (custom) return { name: custom.name, rule: custom.define(params) };
    if (builtIn) return builtIn;
    if (this.#groups.has(nameKey(name)))
      mistake(`Groups form a cycle: ${[...open, name].join(' > ')}.`);
    const advice = parts.adviceForRule?.(name);
    if (advice) mistake(`Unknown rule "${name}". ${advice}`);
    const customs = [...this.#own.values(), ...this.#groups.values(), ...this.#global.values()];
    return unknownName('rule', name, [
      ...Object.keys(builtInRules),
      ...customs.map((one) => one.name),
    ]);
  }
}
