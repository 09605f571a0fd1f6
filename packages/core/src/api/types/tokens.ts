import type { RuleBuilder } from '../../language/builder.js';
import type { EnumBuilder } from '../builders/enum.js';

// A field's rules become a union of tokens: 'required' | 'in:a,b'. Names are in lower case, with
// no underscores.

/** Stands for rules whose text the compiler cannot see. */
export type Unseen = '?';

type Trim<S> = S extends ` ${infer Rest}`
  ? Trim<Rest>
  : S extends `${infer Rest} `
    ? Trim<Rest>
    : S;
type Squash<S> = S extends `${infer A}_${infer B}` ? Squash<`${A}${B}`> : S;
export type NameKey<S> = Lowercase<Squash<Trim<S>> & string>;

type Token<S> = S extends `${infer Name}:${infer Params}`
  ? `${NameKey<Name>}:${Params}`
  : NameKey<S>;

type Flag = 'i' | 'm' | 's' | 'x' | 'u' | 'D';
type Flags = '' | Flag | `${Flag}${Flag}`;
type Delimiter = '/' | '#' | '~' | '%' | '@' | '!';

type EndsPattern<Part, D extends string> = Part extends `${string}\\${D}${Flags}`
  ? false
  : Part extends `${string}${D}${Flags}`
    ? true
    : false;

/** What follows a pattern, whose own `|` split nothing. */
type AfterPattern<S, D extends string> = S extends `${infer Part}|${infer Rest}`
  ? EndsPattern<Part, D> extends true
    ? Rest
    : AfterPattern<Rest, D>
  : '';

type Split<
  S,
  Found = never,
> = S extends `${'not_' | 'not' | 'Not' | ''}${'r' | 'R'}egex:${infer D extends Delimiter}${infer Rest}`
  ? Split<AfterPattern<Rest, D>, Found | 'regex'>
  : S extends `${infer First}|${infer Rest}`
    ? Split<Rest, Found | Token<First>>
    : Found | Token<S>;

type ItemTokens<Item> = Item extends string
  ? string extends Item
    ? Unseen
    : Item extends `${infer Name}:${string}`
      ? Name extends `${string}|${string}`
        ? Split<Item>
        : Token<Item>
      : Split<Item>
  : Item extends RuleBuilder<infer Text>
    ? Token<Text> | (Item extends EnumBuilder<infer Value> ? { members: Value } : never)
    : Item extends RegExp
      ? 'regex'
      : Item extends { implicit: boolean } | (new (...args: never[]) => { implicit: boolean })
        ? 'implicit'
        : '';

/** In a union, the compiler cannot tell which of the rules are there. */
type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

type ListTokens<List extends readonly unknown[]> = number extends List['length']
  ? Unseen
  : { [At in keyof List]: true extends IsUnion<List[At]> ? Unseen : ItemTokens<List[At]> }[number];

export type Tokens<Rules> =
  true extends IsUnion<Rules>
    ? Unseen
    : Rules extends string
      ? string extends Rules
        ? Unseen
        : Split<Rules>
      : Rules extends readonly unknown[]
        ? ListTokens<Rules>
        : ItemTokens<Rules>;

/** Replaces each group's name with its rules; groups within groups are not followed. */
export type WithGroups<T, Groups> = T extends keyof Groups
  ? Tokens<Groups[T]> extends infer Inner
    ? Inner extends Exclude<keyof Groups, T>
      ? Unseen
      : Inner
    : never
  : T;

export type Has<T, Wanted> = [Extract<T, Wanted>] extends [never] ? false : true;
/** A rule with or without parameters. */
export type Use<Name extends string> = Name | `${Name}:${string}`;
