import { type Case, hasFile } from '../programs/program.js';

type Path = (string | number)[];

/** A program cannot be written without these. Any other key, and any list's item, may be left out. */
const NEEDED = new Set('program input layers validator name path code parameters data'.split(' '));

/** The path of each part that may be left out, large parts first. */
function partsOf(whole: Case): Path[] {
  const parts: Path[] = [];
  const queue: [unknown, Path][] = [[whole, []]];
  for (const [value, path] of queue) {
    if (typeof value !== 'object' || value === null || '$file' in value) continue;
    const isData = path[0] === 'input' && path.length > 1;
    for (const [key, part] of Object.entries(value)) {
      if (part === undefined) continue;
      const inner = [...path, Array.isArray(value) ? Number(key) : key];
      const isNeeded = NEEDED.has(key) || (key === 'fields' && path.at(-1) !== 'scene');
      if (isData || !isNeeded) parts.push(inner);
      queue.push([part, inner]);
    }
  }
  return parts;
}

function without(value, [key, ...rest]: Path) {
  if (rest.length > 0) {
    const part = without(value[key], rest);
    return Array.isArray(value) ? value.with(key as number, part) : { ...value, [key]: part };
  }
  if (Array.isArray(value)) return value.toSpliced(key as number, 1);
  const { [key]: _, ...others } = value;
  return others;
}

/** A direct check has one validator and nothing of a request; a route has at least one. */
function isWhole({ program: { layers, server, controller }, input }: Case): boolean {
  if (input.via !== 'multipart' && hasFile(input)) return false;
  if (server) return layers.length > 0 || !!controller;
  const { data: _, ...ofRequest } = input;
  const [layer] = layers;
  const extras = [controller, layer?.twice, layer?.appWide, layer?.options];
  return layers.length === 1 && ![...extras, ...Object.values(ofRequest)].some(Boolean);
}

/** Leaves out one part after another while `differs` holds, until every remaining part is needed. */
export async function shrink(whole: Case, differs: (smaller: Case) => Promise<boolean>) {
  let smallest = whole;
  for (let previous: Case | undefined; previous !== smallest; ) {
    previous = smallest;
    let parts = partsOf(smallest);
    for (let at = 0; at < parts.length; ) {
      const smaller = without(smallest, parts[at]);
      if (isWhole(smaller) && (await differs(smaller))) {
        smallest = smaller;
        parts = partsOf(smallest);
      } else at++;
    }
  }
  return smallest;
}
