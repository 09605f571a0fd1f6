import { expect } from 'vitest';

/** The answer to a request that fails on these fields. */
export const refused = (...fields) => ({ status: 422, fields });

/**
 * Each case is `[url, request, answer]`. All are sent three times, since a route generates its code
 * at the third use, and so that what one request leaves behind shows in the next.
 */
export async function expectAnswers(send, ...cases) {
  for (const [url, request, expected] of [...cases, ...cases, ...cases]) {
    const { status, body, failed } = await send(url, request);
    const answer =
      status === 200 ? body : { status, ...(status === 422 ? { fields: failed } : { body }) };
    expect.soft(answer, `${url} ${JSON.stringify(request).slice(0, 200)}`).toEqual(expected);
  }
}
