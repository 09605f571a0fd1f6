/** Some file systems keep times to two seconds. */
const CLOCK_SLACK = 2000;

/** Uploads whose `path` is a storage engine's word, and may name a place on another machine. */
export const reportedPaths = new WeakSet<object>();

/** Not an import, so that this package bundles for browsers. */
export const fileSystem = (): typeof import('node:fs/promises') =>
  process.getBuiltinModule('node:fs/promises');

export async function holdsUpload(path: string, size: number): Promise<boolean> {
  const stats = await fileSystem()
    .lstat(path)
    .catch(() => undefined);
  return canBeUpload(stats, size);
}

/** Whether a local file can be the upload: one of its size, written since this process began. */
export function canBeUpload(stats: import('node:fs').Stats | undefined, size: number): boolean {
  return (
    stats?.isFile() === true &&
    stats.mtimeMs >= performance.timeOrigin - CLOCK_SLACK &&
    (stats.size === size || Number.isNaN(size))
  );
}
