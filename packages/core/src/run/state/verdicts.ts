import { type FieldsRead, PENDING, type Reader } from '../../language/check.js';
import { type Container, isContainer, keysOf } from '../../values/containers.js';
import { hasVisibleValue } from '../../values/emptiness.js';
import { type Path, valueAt } from '../../values/path.js';
import { isSame } from '../../values/sameness.js';
import { Journal } from '../journal.js';

/** What a slow rule has said at one place. */
export interface Call {
  /** The check's own value, of which a user's function in the strict dialect gets only a copy. */
  readonly value: unknown;
  verdict: unknown;
}

interface Watch extends FieldsRead {
  readonly reader: Reader;
  readonly home: Path;
  data: unknown;
}

function hasChanged({ reader, data: before, keys, isWhole }: Watch, now: unknown): boolean {
  if (before === now) return false;
  const differs = (key: string): boolean => !isSame(valueAt(before, [key]), valueAt(now, [key]));
  // A blank may have been shown as absent.
  const isNew = (key: string): boolean =>
    !hasVisibleValue(valueAt(before, [key])) && differs(key) && reader.minds(key);
  return (
    [...keys].some(differs) || (isWhole && isContainer(now) && keysOf(now).map(String).some(isNew))
  );
}

/**
 * What the slow rules of one validator have said in one request, by place. The tree is walked again
 * after a wait, and finds their verdicts here, so each is called once.
 */
export class Verdicts {
  readonly #calls = new Journal<Call>();
  #watches: Watch[] = [];
  /** By rule: the calls that came before this many no longer count. */
  #voidBefore: Map<string, number> | undefined;

  get count(): number {
    return this.#calls.length;
  }

  add(id: string, path: Path, value: unknown): Call {
    return this.#calls.add(id, path, { value, verdict: PENDING }).content;
  }

  /** `isOnlyOne` says that no place has been judged twice, as it may be once the data has changed. */
  find(id: string, path: Path, isOnlyOne: boolean): Call | undefined {
    const note = (isOnlyOne && this.#calls.next(id, path)) || this.#calls.find(id, path);
    return note && note.serial >= (this.#voidBefore?.get(id) ?? 0) ? note.content : undefined;
  }

  watch(reader: Reader, home: Path, data: unknown): FieldsRead {
    const last = this.#watches.at(-1);
    if (last?.reader === reader && last.data === data) return last;
    const watch = { reader, home, data, keys: new Set<string>(), isWhole: false };
    this.#watches.push(watch);
    return watch;
  }

  get watchCount(): number {
    return this.#watches.length;
  }

  /** A rule that guards a schema has read the data before that changed it, and is not asked again for that. */
  acceptSchemas(since: number, data: Container): void {
    for (const watch of this.#watches.slice(since)) watch.data = valueAt(data, watch.home);
  }

  /** A later scene or validator has changed the data: a rule that read what changed must judge again. */
  voidOutdated(data: Container): void {
    const outdated = new Set(
      this.#watches.filter((one) => hasChanged(one, valueAt(data, one.home))),
    );
    for (const { reader } of outdated) {
      this.#voidBefore ??= new Map();
      this.#voidBefore.set(reader.id, this.count);
    }
    this.#watches = this.#watches.filter((one) => !outdated.has(one));
  }
}

/** The verdicts that one walk is waiting for. */
export class Pending {
  #left = 0;
  #failure: { readonly error: unknown } | undefined;
  #wake: (() => void) | undefined;

  add(outcome: PromiseLike<unknown>, call: Call): void {
    this.#left++;
    const settle = (verdict: unknown): void => {
      call.verdict = verdict;
      if (--this.#left === 0) this.#wake?.();
    };
    Promise.resolve(outcome).then(settle, (error) => {
      this.#failure ??= { error };
      this.#wake?.();
    });
  }

  /** Resolves once all have come, and rejects with the first error. Ask for it as soon as the walk ends. */
  settled(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#wake = () => (this.#failure ? reject(this.#failure.error) : resolve());
    });
  }
}
