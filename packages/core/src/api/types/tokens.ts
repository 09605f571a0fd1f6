import type { AndRule, RuleItem } from '../../language/fields.js';
import type { RuleBuilder } from '../../language/rules/builder.js';
import type { VIEW } from '../../language/validator.js';
import type { EnumBuilder } from '../builders/enum.js';
import type { LazyBuilder } from '../builders/lazy.js';
import type { AnyOfBuilder } from '../builders/rule.js';
import type { Defines } from './parts.js';
import type { BareRule, RuleParameters } from './rule-forms.js';

// A field's rules become a union of tokens: 'required' | 'in:a,b'. A parameter stays only if it
// decides a type, so most fields share their union with others, and the compiler works it out once.
// A name that is not built in is `#name`, and what does not come from a rule starts with `@`.
// A token that carries a type is a branded symbol, which drops out of an intersection with words.

/** Stands for rules whose text the compiler cannot see. */
export type Unseen = '?';
/** Stands beside a rule whose parameters have the wrong form. */
export type Wrong = '!';

export type Members<Value> = symbol & { members: Value };
export type Nested<Validator, Scene> = symbol & { nested: Validator; scene: Scene };
/** Its function's result is looked at last, so that a class can hold itself. */
export type Lazy<Give> = symbol & { lazy: Give };
export type Schema<Types> = symbol & { schema: Types };
/** A tuple with the tokens of each alternative of `Rule.anyOf`. */
export type Alternatives<Each> = symbol & { alternatives: Each };

export declare const SOURCE: unique symbol;

export type RuleName = BareRule | keyof RuleParameters;

type Trim<S> = S extends ` ${infer Rest}`
  ? Trim<Rest>
  : S extends `${infer Rest} `
    ? Trim<Rest>
    : S;
type Squash<S> = S extends `${infer A}_${infer B}` ? Squash<`${A}${B}`> : S;
export type NameKey<S> = Lowercase<Squash<Trim<S>> & string>;

type Spellings = { [Name in RuleName as NameKey<Name>]: Name } & {
  int: 'integer';
  bool: 'boolean';
};

export type Canonical<Name> = Name extends RuleName
  ? Name
  : string extends Name
    ? Unseen
    : NameKey<Name> extends keyof Spellings
      ? Spellings[NameKey<Name>]
      : `#${NameKey<Name>}`;

type DecidesType = 'in' | 'array' | 'integer' | 'numeric' | 'boolean' | 'confirmed';

type DecidesNothing = 'min' | 'max' | 'between' | 'same' | 'after' | 'before' | 'exists' | 'unique';

type IsWellFormed<Text extends string, Form> = Text extends Form
  ? true
  : string extends Text
    ? true
    : Lowercase<Trim<Text> & string> extends Form
      ? true
      : false;

/** Whether text has a part that only the running program knows, as `${string}` is. */
type IsOpen<Text extends string> = Record<never, never> extends Record<Text, true> ? true : false;

/**
 * A token is never a pattern, which would overlap with the patterns that it is tested against.
 * Choices that the compiler cannot see are written as quoted ones, which it does not read either.
 */
type Deciding<Name extends string, Text extends string> =
  IsOpen<Text> extends false
    ? `${Name}:${Text}`
    : Name extends 'in' | 'confirmed'
      ? `${Name}:"`
      : Name;

/** A size below 100 may be a tuple's. */
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type TupleSize = `${Digit | ''}${Digit}`;

type WithParameters<Name, Text extends string> = Name extends keyof RuleParameters
  ? Name extends DecidesType
    ?
        | Deciding<Name, Text>
        | (IsWellFormed<Text, RuleParameters[Name][0]> extends true ? never : Wrong)
    : Text extends RuleParameters[Name][0]
      ? Name extends DecidesNothing
        ? ''
        : Name extends 'size'
          ? Text extends TupleSize
            ? `size:${Text}`
            : ''
          : Name
      : Name | (IsWellFormed<Text, RuleParameters[Name][0]> extends true ? never : Wrong)
  : Name | (Name extends BareRule ? Wrong : never);

type Bare<Name> = Name extends '#'
  ? Wrong
  : Name | (Name extends Exclude<RuleName, BareRule> ? Wrong : never);

/** The commonest rules with parameters, which take a short way to the same token. */
type Bound = `${'min' | 'max'}:${number}` | `between:${number},${number}`;

export type Token<S> = S extends BareRule
  ? S
  : S extends Bound
    ? ''
    : S extends `${infer Name}:${infer Text}`
      ? WithParameters<Canonical<Name>, Text>
      : Bare<Canonical<S>>;

export type PatternRule = `${'not_' | 'not' | 'Not' | ''}${'r' | 'R'}egex:`;

// biome-ignore format: a table
interface Closers {
  '/': '/'; '#': '#'; '~': '~'; '%': '%'; '@': '@'; '!': '!'; '+': '+'; ';': ';'; '`': '`';
  '(': ')'; '[': ']'; '{': '}'; '<': '>';
}

type WithoutFlags<S> =
  S extends `${infer Rest}${'i' | 'm' | 's' | 'x' | 'u' | 'A' | 'D' | 'S' | ' '}`
    ? WithoutFlags<Rest>
    : S;

type EndsPattern<Part, Closer extends string> =
  WithoutFlags<Part> extends `${string}\\${Closer}`
    ? WithoutFlags<Part> extends `${string}\\\\${Closer}`
      ? true
      : false
    : WithoutFlags<Part> extends `${string}${Closer}`
      ? true
      : false;

type Past<S, Closer extends string> = S extends `${infer Part}|${infer Rest}`
  ? EndsPattern<Part, Closer> extends true
    ? Rest
    : Past<Rest, Closer>
  : never;

/** What follows a pattern rule, whose own `|` split nothing; `never` if it is the last. */
export type AfterPattern<S> = S extends `${string}:${infer Opener}${infer Rest}`
  ? Opener extends keyof Closers
    ? Past<Rest, Closers[Opener]>
    : S extends `${string}|${infer Next}`
      ? Next
      : never
  : never;

type Split<S> = S extends `${infer First}|${infer Rest}`
  ? First extends `${PatternRule}${string}`
    ? 'regex' | Split<AfterPattern<S>>
    : Token<First> | Split<Rest>
  : Token<S>;

/** In a list, a `|` after the colon belongs to the parameters. */
export type IsOneRule<Item> = Item extends `${infer Name}:${string}`
  ? Name extends `${string}|${string}`
    ? false
    : true
  : false;

type BuilderTokens<Item, Text> =
  Item extends LazyBuilder<infer Give>
    ? Lazy<Give>
    : Item extends AnyOfBuilder<infer Lists>
      ? Alternatives<TokensByField<Lists>>
      :
          | Exclude<Token<Text>, Wrong>
          | (Item extends EnumBuilder<infer Value> ? Members<Value> : never);

/** A validator in class fields with `passes(attribute, value)` is a custom rule. */
type NestedUnlessRule<V> = V extends { passes(...args: infer Args): unknown }
  ? Args['length'] extends 1
    ? Nested<V, undefined>
    : V extends Defines<unknown> | { withScene: unknown }
      ? Nested<V, undefined>
      : ''
  : Nested<V, undefined>;

export type ValidatorToken<Item> = Item extends {
  readonly [SOURCE]: [infer Validator, infer Scene];
}
  ? Nested<Validator, Scene>
  : Item extends { readonly [SOURCE]: unknown }
    ? OtherToken<Item>
    : Item extends { [VIEW]: unknown }
      ? NestedUnlessRule<Item>
      : Item extends (abstract new () => infer Instance extends { [VIEW]: unknown })
        ? NestedUnlessRule<Instance>
        : OtherToken<Item>;

type OtherToken<Item> = Item extends { readonly '~standard': { readonly types?: infer Types } }
  ? Schema<NonNullable<Types>>
  : Item extends { implicit: boolean } | (new (...args: never[]) => { implicit: boolean })
    ? '@implicit'
    : Item extends RuleItem | AndRule
      ? ''
      : keyof Item extends never
        ? ''
        : Wrong;

/** In a union, the compiler cannot tell which of the rules are there. */
type ItemTokens<Item, All = Item> = Item extends unknown
  ? [All] extends [Item]
    ? Item extends string
      ? Item extends ''
        ? ''
        : IsOneRule<Item> extends true
          ? Token<Item>
          : Split<Item>
      : Item extends RuleBuilder<infer Text>
        ? BuilderTokens<Item, Text>
        : Item extends RegExp
          ? 'regex'
          : ValidatorToken<Item>
    : Unseen
  : never;

type ListTokens<List extends readonly unknown[]> = number extends List['length']
  ? Unseen
  : { [At in keyof List]: ItemTokens<List[At]> }[number] | '';

/** Both distribute, so a union of rules gives `Unseen`. */
export type Tokens<Rules, All = Rules> = Rules extends string
  ? All extends Rules
    ? Rules extends ''
      ? ''
      : Split<Rules>
    : Unseen
  : All extends Rules
    ? Rules extends readonly unknown[]
      ? ListTokens<Rules>
      : ItemTokens<Rules>
    : Unseen;

export type TokensByField<R> = { [K in keyof R]: Tokens<R[K]> };

/** An intersection costs the compiler far less than `Extract` does. */
export type Has<T, Word> = T & Word extends never ? false : true;
/** As `Has`, for the tokens that are no words. */
export type Holds<T, Part> = T & symbol extends never
  ? false
  : Extract<T, Part> extends never
    ? false
    : true;

/** A rule with or without parameters. */
export type Use<Name extends string> = Name | `${Name}:${string}`;
