/** A path as OpenAPI writes it. */
export interface Template {
  readonly path: string;
  readonly names: readonly string[];
}

type Piece = { text: string } | { name: string } | { optional: Piece[] };

const NAME = String.raw`"(?:\\.|[^"\\])+"|[$\p{ID_Continue}]+`;
/** An escape; a parameter, with the pattern and modifier of older routers; or any one character. */
const TOKEN = String.raw`\\(?<escaped>.)|(?<lead>[/.]?)(?::(?<name>${NAME})(?:\((?:\\.|[^()\\]|\([^()]*\))*\))?(?<modifier>[?+]|\*(?!${NAME}))?|(?<star>\*)(?<rest>${NAME})?)|.`;

const unquoted = (name: string): string => name.replace(/^"|"$|\\(.)/g, '$1');

/** Gives nothing for a path with the marks of a regular expression. */
function piecesOf(path: string): Piece[] | undefined {
  const groups: Piece[][] = [[]];
  let unnamed = 0;
  for (const { 0: token, groups: parts = {} } of path.matchAll(new RegExp(TOKEN, 'gsu'))) {
    const { escaped, lead = '', name, modifier, star, rest } = parts;
    const open = groups.at(-1) as Piece[];
    if (name || star) {
      const pieces = [{ text: lead }, { name: unquoted(name ?? rest ?? String(unnamed++)) }];
      open.push(...(modifier === '?' ? [{ optional: pieces }] : pieces));
    } else if (token === '{') {
      const optional: Piece[] = [];
      open.push({ optional });
      groups.push(optional);
    } else if (token === '}' && groups.length > 1) groups.pop();
    else if (/^[()[\]?+|]$/.test(token)) return undefined;
    else open.push({ text: (escaped ?? token).replace(/[{}?#]/, encodeURIComponent) });
  }
  return groups[0];
}

function expand(pieces: readonly Piece[]): Template[] {
  let templates: Template[] = [{ path: '', names: [] }];
  for (const piece of pieces) {
    let tails: Template[];
    if ('optional' in piece) tails = [{ path: '', names: [] }, ...expand(piece.optional)];
    else if ('name' in piece) tails = [{ path: `{${piece.name}}`, names: [piece.name] }];
    else tails = [{ path: piece.text, names: [] }];
    templates = templates.flatMap((head) =>
      tails.map(({ path, names }) => ({
        path: head.path + path,
        names: [...head.names, ...names],
      })),
    );
  }
  return templates;
}

/** The paths that a router's path stands for: OpenAPI has no optional parts. The fullest is last. */
export function templatesOf(path: unknown): Template[] {
  const pieces = typeof path === 'string' ? piecesOf(path) : undefined;
  return (pieces ? expand(pieces) : []).map((template) => ({
    ...template,
    path: template.path.replace(/^\/*/, '/'),
  }));
}

/** For a path in a router's form or in OpenAPI's, where `{id}:cancel` has one parameter. */
export function parameterNames(path: string): readonly string[] {
  const bare = path.replace(/\\.|\([^)]*\)/g, '');
  const braced = /\{([^{}/:*.][^{}/:*]*)\}/g;
  if (bare.search(braced) < 0)
    return (templatesOf(path)[0] ? templatesOf(path) : templatesOf(bare)).at(-1)?.names ?? [];
  const routed = bare
    .replace(/(?<![/{]):/g, '\\:')
    .replace(braced, (_, name) => `:${JSON.stringify(name)}`);
  return templatesOf(routed).at(-1)?.names ?? [];
}

const FIRST_SAMPLE = 9001;

/** A path that a template answers. Each parameter gets a number of its own, by which it can be found. */
export function sampleOf(template: string): string {
  let next = FIRST_SAMPLE;
  return template.replace(/\{[^}]*\}/g, () => String(next++));
}

/** Which of a template's parameters has this value in its sample. */
export function positionInSample(value: unknown, { names }: Template): number | undefined {
  const at = names.findIndex((_, position) => String(value) === String(FIRST_SAMPLE + position));
  return at < 0 ? undefined : at;
}

/** If a path starts with a router's prefix: the prefix's parameters, and the rest of the path. */
export function startOf(
  path: string,
  prefix: string,
): { params: Record<string, unknown>; rest: string } | undefined {
  for (const template of templatesOf(prefix).toReversed()) {
    const words = template.path.replace(/\/$/, '').split(/\{[^}]*\}/);
    const escaped = words.map((word) => word.replace(/[^\w/]/g, '\\$&'));
    const found = new RegExp(`^${escaped.join('([^/]+)')}(?=/|$)`, 'i').exec(path);
    if (!found) continue;
    const params = Object.fromEntries(template.names.map((name, at) => [name, found[at + 1]]));
    return { params, rest: path.slice(found[0].length) || '/' };
  }
  return undefined;
}
