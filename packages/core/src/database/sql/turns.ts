/** Statements run side by side, except while one piece of work needs the connection to itself. */
class Turns {
  readonly #running = new Set<Promise<unknown>>();
  #exclusive: Promise<unknown> = Promise.resolve();

  shared<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#exclusive.then(work);
    const forget = (): void => void this.#running.delete(result);
    this.#running.add(result);
    result.then(forget, forget);
    return result;
  }

  alone<T>(work: () => Promise<T>): Promise<T> {
    const result = Promise.allSettled([this.#exclusive, ...this.#running]).then(work);
    this.#exclusive = Promise.allSettled([result]);
    return result;
  }
}

const byConnection = new WeakMap<object, Turns>();

export function turnsOn(connection: object): Turns {
  const turns = byConnection.get(connection) ?? new Turns();
  byConnection.set(connection, turns);
  return turns;
}
