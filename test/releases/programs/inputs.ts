import type { Dice } from './dice.js';
import { hasFile, type Input, type Program } from './program.js';
import { EMPTY, type Kind } from './vocabulary.js';

interface Sender {
  dice: Dice;
  /** How often a value is absent, empty or doubtful. */
  carelessness: number;
  sendsFiles: boolean;
}

function someValue(kind: Kind, sender: Sender): unknown {
  const { dice, carelessness, sendsFiles } = sender;
  if (dice.chance(carelessness)) return dice.pick(dice.chance(0.4) ? EMPTY : (kind.doubtful ?? []));
  const { items, members, good = [] } = kind;
  if (members) return someObject(members, sender);
  if (items) {
    return Array.from({ length: dice.between(1, 3) }, () => someValue(items, sender)).filter(
      (item) => item !== undefined,
    );
  }
  const value = dice.pick(good);
  const isFile = typeof value === 'object';
  return isFile && !(sendsFiles && dice.chance(0.6)) ? undefined : value;
}

function someObject(kinds: Record<string, Kind>, sender: Sender): Record<string, unknown> {
  const { dice, carelessness } = sender;
  const data: Record<string, unknown> = {};
  for (const [name, kind] of Object.entries(kinds)) {
    const value = dice.chance(0.08 + carelessness / 2) ? undefined : someValue(kind, sender);
    if (value !== undefined) data[name] = value;
  }
  if ('email' in data && dice.chance(0.5)) data.email_confirmation = data.email;
  if (dice.chance(0.08)) data.junk = 'x';
  return data;
}

export function someInput(dice: Dice, kinds: Record<string, Kind>, program: Program): Input {
  const text = JSON.stringify(program);
  const ways: Input['via'][] = [undefined, undefined, 'form', 'query', 'multipart'];
  if (/"(?:file|mimes:)/.test(text)) ways.push('multipart', 'multipart', 'multipart');
  const via = program.server && dice.pick(ways);
  const carelessness = dice.pick([0, 0.1, 0.2, 0.4]);
  const sender = { dice, carelessness, sendsFiles: via === 'multipart' };
  const data = someObject(kinds, sender);
  if (text.includes('Rule.lazy'))
    data.child = { ...someObject(kinds, sender), ...dice.maybe(0.4, [{ child: { ...data } }]) };
  const input: Input = { data, via };
  if (!program.server) return input;

  if (via) input.lists = dice.maybe(0.7, ['a[]', 'a'] as const);
  if (via !== 'query' && dice.chance(text.includes("'query'") ? 0.7 : 0.1)) {
    input.query = someObject(kinds, { ...sender, sendsFiles: false });
  }
  if ('id' in kinds) input.pathId = dice.maybe(text.includes("'path'") ? 0.9 : 0.3, ['7', '1']);
  if ('code' in kinds && text.includes("'header'")) input.headerCode = dice.maybe(0.8, ['11', 'x']);
  if (text.includes('precognition')) input.dryRun = dice.maybe(0.7, Object.keys(kinds));
  return input;
}

/** A body that is an array. */
export const someItems = (dice: Dice, kind: Kind): unknown[] =>
  Array.from({ length: dice.between(0, 3) }, () =>
    someValue(kind, { dice, carelessness: 0.1, sendsFiles: false }),
  );

/**
 * The input as a user would send it again after a refusal: each failed field is left out, or if it
 * was absent, taken from `others`. One error hides the whole output, so passing inputs are worth more.
 */
export function mended(input: Input, failed: string[], others: Input[]): Input | undefined {
  if (Array.isArray(input.data)) return undefined;
  const data = { ...input.data };
  for (const name of new Set(failed.map((field) => field.split('.')[0]))) {
    const offered = others.map((other) => other.data[name]);
    if (name in data) delete data[name];
    else data[name] = offered.find((value) => value !== undefined && !hasFile(value));
    if (data[name] === undefined) delete data[name];
  }
  return JSON.stringify(data) === JSON.stringify(input.data) ? undefined : { ...input, data };
}
