/** Where drivers and ORMs keep a database's error code, and the error that they wrap. */
const CODES = ['code', 'errno', 'originalCode'];
const WRAPPED = ['cause', 'parent', 'driverError', 'meta', 'driverAdapterError'];

export function hasCode(error: unknown, codes: RegExp, depth = 0): boolean {
  if (typeof error !== 'object' || error === null || depth > 4) return false;
  return (
    CODES.some((key) => codes.test(String(Reflect.get(error, key)))) ||
    WRAPPED.some((key) => hasCode(Reflect.get(error, key), codes, depth + 1))
  );
}

/** The items that the database refuses, found by halving. Any other failure is passed on. */
export async function refusedAmong<T>(
  items: readonly T[],
  attempt: (items: readonly T[]) => Promise<unknown>,
  isRefusal: (error: unknown) => boolean,
): Promise<T[]> {
  try {
    await attempt(items);
    return [];
  } catch (error) {
    if (!isRefusal(error)) throw error;
    if (items.length === 1) return [...items];
    const half = items.length >> 1;
    const first = await refusedAmong(items.slice(0, half), attempt, isRefusal);
    return [...first, ...(await refusedAmong(items.slice(half), attempt, isRefusal))];
  }
}

export function inChunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) =>
    items.slice(at * size, (at + 1) * size),
  );
}
