const given = new Set<string>();

/**
 * Points out a doubtful definition, once. A definition that started in a release must still start,
 * so it gets this and not a mistake.
 */
export function warn(message: string): void {
  if (given.has(message)) return;
  given.add(message);
  console.warn(`Scenegate: ${message}`);
}
