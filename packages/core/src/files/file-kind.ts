/** What an upload's content shows it to be. */
export interface FileKind {
  /** The MIME types that it is, the most exact first. */
  readonly types: readonly [string, ...string[]];
  /** The usual extension, where the content has a signature. */
  readonly extension?: string;
  /** Matches more types, which its content cannot be told from. */
  readonly mayBe?: RegExp;
}
