import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

/** The answer of an application on loopback to one request. */
export async function ask(app: RequestListener, path: string, init: RequestInit = {}) {
  const server = createServer(app).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;
    const response = await fetch(url, { ...init, headers: { connection: 'close' } });
    return `${response.status} ${await response.text()}`;
  } finally {
    server.close();
  }
}
