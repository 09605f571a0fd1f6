/** What the middleware reads of a request that Express has routed and parsed. */
export function requestOf({ body, query = {} }) {
  const headers = { host: 'localhost', accept: 'application/json' };
  if (body) Object.assign(headers, { 'content-type': 'application/json', 'content-length': '120' });
  return { method: body ? 'POST' : 'GET', headers, params: {}, query, body, readableDidRead: true };
}

/** Resolves with the status and the body of the middleware's reply, or with 200 if it goes on. */
export function replyOf(middleware, request) {
  return new Promise((resolve, reject) => {
    const response = {
      vary() {},
      set: () => response,
      status: (status) => Object.assign(response, { statusCode: status }),
      send: (body) => resolve({ status: response.statusCode, body }),
    };
    middleware(request, response, (error) =>
      error ? reject(error) : resolve({ status: 200, body: '' }),
    );
  });
}
