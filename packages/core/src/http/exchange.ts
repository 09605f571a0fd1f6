import type { Source } from '../language/route-options.js';

/** An answer that is ready to send, such as a 422. An adapter writes it to its response as it is. */
export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

/** One request and its response, as an adapter presents them. */
export interface Exchange {
  /** The `context` of the check: the framework's own request or context object. */
  readonly context: object;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  /** The result of earlier validators, and then of this one too. */
  validated: unknown;
  /** The parsed query, body or route parameters. */
  read(source: Source): unknown;
  /** The query or body as it was sent, if that is at hand. It has row numbers that a parser may drop. */
  readRaw?(source: 'query' | 'body'): unknown;
  /** Whether the request's stream still holds all of the body. */
  isBodyUnread?(): boolean;
  /** Wherever upload parsers leave their files. Never anything that a client can write. */
  uploads(): readonly unknown[];
  vary(header: string): void;
  send(reply: Reply): void;
}
