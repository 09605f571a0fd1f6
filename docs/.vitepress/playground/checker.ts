import type { Outcome } from './outcome.js';
import type { State } from './state.js';
import workerPath from './worker.ts?worker&url';

const SECONDS = 3;

/** Runs checks in a worker, which can be ended: a pattern from a link may backtrack for years. */
export class Checker {
  readonly #show: (outcome: Outcome) => void;
  /** A worker that starts from a blob is bound by its page's Content-Security-Policy. */
  readonly #script = URL.createObjectURL(
    new Blob([`import ${JSON.stringify(new URL(workerPath, location.href))};`], {
      type: 'text/javascript',
    }),
  );
  #worker: Worker | undefined;
  #isBusy = false;
  #timer: number | undefined;

  constructor(show: (outcome: Outcome) => void) {
    this.#show = show;
  }

  /** A check that is still running is dropped. */
  check(state: State): void {
    if (this.#isBusy) this.#endWorker();
    this.#worker ??= this.#startWorker();
    this.#isBusy = true;
    this.#worker.postMessage(state);
  }

  close(): void {
    this.#endWorker();
    URL.revokeObjectURL(this.#script);
  }

  #startWorker(): Worker {
    const worker = new Worker(this.#script, { type: 'module' });
    worker.onerror = () => this.#stop('The library could not be loaded. Reload the page.');
    worker.onmessage = ({ data }: MessageEvent<Outcome | 'started'>) => {
      // The clock starts here, so that a slow download is not taken for a slow check.
      if (data === 'started') {
        const text = `The check was still running after ${SECONDS} seconds. Look for a pattern that backtracks, such as (a+)+$.`;
        this.#timer = window.setTimeout(() => this.#stop(text), SECONDS * 1000);
        return;
      }
      clearTimeout(this.#timer);
      this.#isBusy = false;
      // The library gives each warning once, so only a new worker would give it again.
      if (data.warnings?.length) this.#endWorker();
      this.#show(data);
    };
    return worker;
  }

  #stop(text: string): void {
    this.#endWorker();
    this.#show({ kind: 'stopped', text });
  }

  #endWorker(): void {
    clearTimeout(this.#timer);
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#isBusy = false;
  }
}
