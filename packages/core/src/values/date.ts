/** Also one from another realm, as Jest and `node:vm` make them, which `instanceof` misses. */
export function isDate(value: unknown): value is Date {
  if (typeof value !== 'object' || value === null) return false;
  if (typeof (value as Partial<Date>).getTime !== 'function') return false;
  try {
    // Only a real date can be read so, whatever its prototype or tag claims.
    Date.prototype.getTime.call(value);
    return true;
  } catch {
    return false;
  }
}

/** For a driver, which may know a date by `instanceof`. */
export function inOwnRealm<T>(value: T): T {
  return isDate(value) && !(value instanceof Date) ? (new Date(value) as T) : value;
}
