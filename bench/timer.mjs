/**
 * A function that calls `call` on each input in turn for some milliseconds, and gives the
 * nanoseconds a call. Every timer shares one call site, so no callee is inlined into the loop.
 */
export function timerOf(call, inputs, { isAsync = false } = {}) {
  // Results are kept, so that the compiler cannot leave out the work of building them.
  const kept = new Array(inputs.length);
  return async (milliseconds) => {
    const start = performance.now();
    let calls = 0;
    let elapsed = 0;
    // Batches grow, so that reading the clock is no part of a short call's time.
    for (let rounds = 1; elapsed < milliseconds; rounds = Math.min(rounds * 2, 32)) {
      if (isAsync) await runAsync(call, inputs, kept, rounds);
      else runSync(call, inputs, kept, rounds);
      calls += rounds * inputs.length;
      elapsed = performance.now() - start;
    }
    return (elapsed * 1e6) / calls;
  };
}

function runSync(call, inputs, kept, rounds) {
  for (let round = 0; round < rounds; round++) {
    for (let at = 0; at < inputs.length; at++) kept[at] = call(inputs[at]);
  }
}

async function runAsync(call, inputs, kept, rounds) {
  for (let round = 0; round < rounds; round++) {
    for (let at = 0; at < inputs.length; at++) kept[at] = await call(inputs[at]);
  }
}

/** Noise only ever slows a slice, and a short one often escapes it, so the best counts. */
export async function bestOf(timer, slices) {
  let best = Infinity;
  for (let slice = 0; slice < slices; slice++) best = Math.min(best, await timer(2));
  return best;
}

/** The best time of each timer of each case. They take turns, so that a slow minute favours none. */
export async function bestInTurns(cases, turns) {
  const bests = cases.map((timers) => timers.map(() => Infinity));
  for (let turn = 0; turn < turns; turn++) {
    for (const [row, timers] of cases.entries())
      for (const [at, timer] of timers.entries())
        bests[row][at] = Math.min(bests[row][at], await bestOf(timer, 4));
  }
  return bests;
}
