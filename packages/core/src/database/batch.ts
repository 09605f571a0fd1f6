import type { Probe } from './probe.js';

/** Gathers the probes of one synchronous walk, and sends them together when it is over. */
export class Batch {
  #open: { probes: Probe[]; answers: Promise<readonly boolean[]> } | undefined;

  constructor(private readonly send: (probes: readonly Probe[]) => Promise<readonly boolean[]>) {}

  async ask(probes: readonly Probe[]): Promise<readonly boolean[]> {
    this.#open ??= this.#start();
    const open = this.#open;
    const start = open.probes.length;
    for (const probe of probes) open.probes.push(probe);
    return (await open.answers).slice(start, start + probes.length);
  }

  #start(): { probes: Probe[]; answers: Promise<readonly boolean[]> } {
    const probes: Probe[] = [];
    const answers = Promise.resolve().then(() => {
      this.#open = undefined;
      return this.send(probes);
    });
    return { probes, answers };
  }
}
