/** Something that the user can put right; it is shown as one line. */
export function fail(message: string): never {
  throw new Error(message);
}

/** The first line of an error, with no password in it. */
export function describeFailure(error: unknown, secrets: readonly string[] = []): string {
  const cause = error instanceof AggregateError ? error.errors[0] : error;
  let line = String((cause as Error | undefined)?.message || cause).split('\n')[0] as string;
  line = line.replace(/(:\/\/[^:/\s]*):\S*@/g, '$1:***@');
  for (const secret of secrets) if (secret) line = line.replaceAll(secret, '***');
  return line;
}
