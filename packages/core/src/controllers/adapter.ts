import type { Exchange } from '../http/exchange.js';

/** What the decorators need to know of a framework. `args` are the arguments of its handlers. */
export interface ControllerAdapter {
  readonly argumentCount: number;
  /** Nothing if the arguments are not the framework's. */
  exchangeOf(args: readonly unknown[]): Exchange | undefined;
  /** Hands a rejection to the framework's error handling. */
  settle(work: Promise<unknown>, args: readonly unknown[]): Promise<unknown>;
  /** Runs one middleware, and `rest` if it lets the request go on. Gives what `rest` gave. */
  runMiddleware?(
    middleware: (...args: unknown[]) => unknown,
    args: readonly unknown[],
    rest: () => Promise<unknown>,
  ): Promise<unknown>;
  /** Sends what a mounted method returned, unless it has answered by itself. */
  respond(value: unknown, args: readonly unknown[]): void;
}
