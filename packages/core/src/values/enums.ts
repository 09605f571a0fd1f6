/** A TypeScript enum, or an `as const` object of strings and numbers. */
export type EnumLike = Readonly<Record<string, string | number>>;
export type EnumMember = readonly [name: string, value: string | number];

/** Leaves out the reverse entries that TypeScript adds to a numeric enum. */
export function enumMembers(source: EnumLike): EnumMember[] {
  return Object.entries(source).filter(([name, value]) => {
    const forward = typeof value === 'string' ? source[value] : undefined;
    return !(typeof forward === 'number' && String(forward) === name);
  });
}
