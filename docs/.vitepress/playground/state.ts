/** All that the playground holds. It is three texts, so a link can carry nothing but data. */
export interface State {
  readonly definition: string;
  readonly scene: string;
  readonly input: string;
}

/** The longest link that is read or written, in characters. */
export const MAX_LINK = 50_000;

/** The state goes after the `#`, which a browser does not send to the server. */
export const toHash = (state: State): string => `#${new URLSearchParams({ ...state })}`;

export function fromHash(hash: string): State | undefined {
  const parts = new URLSearchParams(hash.slice(1));
  const definition = parts.get('definition');
  if (definition === null) return undefined;
  return { definition, scene: parts.get('scene') ?? '', input: parts.get('input') ?? '{}' };
}
