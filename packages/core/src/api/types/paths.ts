/** Stands for an escaped dot while paths are split. */
type Dot = '\u0000';

export type Escaped<K> = K extends `${infer A}\\.${infer B}`
  ? `${A}${Dot}${Escaped<B>}`
  : K extends number
    ? `${K}`
    : K;
export type Unescaped<K> = K extends `${infer A}${Dot}${infer B}`
  ? `${A}.${Unescaped<B>}`
  : K extends '\\*'
    ? '*'
    : K;

export type HasEscapes<Keys> = Keys & (`${string}${Dot | '\\'}${string}` | number) extends never
  ? false
  : true;

export type ByPath<T> =
  HasEscapes<keyof T> extends true ? { [K in keyof T as Escaped<K>]: T[K] } : T;

/** `a` and `a.b`, for `a.b.c`. */
export type Parents<Paths> = Prefixes<Paths & `${string}.${string}`>;
type Prefixes<Path> = Path extends `${infer First}.${infer Rest}`
  ? First | `${First}.${Prefixes<Rest>}`
  : never;

/** Naming a field brings everything under it. */
export type Covered<Names> = Names | `${Names & string}.${string}`;

/** The paths under a key, from that key on. */
export type Under<Paths, Key> = After<Paths & `${Key & string}.${string}`, `${Key & string}.`>;
type After<Text, Start extends string> = Text extends `${Start}${infer Rest}` ? Rest : never;

/** The paths that a key reaches, through its wildcards. */
export type Reach<
  Key,
  Item extends string | number = string,
> = Key extends `${infer Before}*${infer After}`
  ? `${Before}${Item}${Reach<After, Item> & string}`
  : Key;
