import { createServer, type RequestListener } from 'node:http';

/** Starts an example on loopback, and prints requests to try. */
export function listen(app: RequestListener, requests: (origin: string) => string[]): void {
  const server = createServer(app);
  server.on('error', (error) => {
    console.error(`Cannot listen: ${error.message}. Set PORT to a free port.`);
    process.exit(1);
  });
  server.listen(Number(process.env.PORT || 3000), '127.0.0.1', () => {
    const address = server.address();
    const origin = `http://127.0.0.1:${typeof address === 'object' ? address?.port : address}`;
    console.log([`Listening on ${origin}. Try:`, ...requests(origin)].join('\n  '));
  });
}

export function curl(method: string, url: string, body: object): string {
  return `curl -X ${method} ${url} -H 'content-type: application/json' -d '${JSON.stringify(body)}'`;
}

export function userRequests(origin: string): string[] {
  return [
    curl('POST', `${origin}/users`, {}),
    curl('POST', `${origin}/users`, { name: 'Ada', email: 'ada@example.org', isAdmin: true }),
    curl('PUT', `${origin}/users/7`, { name: 'Grace' }),
  ];
}
