import { mistake } from '../../errors/runtime-exception.js';
import type { Check } from '../../language/check.js';
import { config, type DnsRecordType, type DnsResolver } from '../../language/settings.js';
import { hostnameOf } from './addresses.js';

const TIMEOUT_MS = 2500;
const NO_SUCH_RECORD = ['ENOTFOUND', 'ENODATA', 'EBADNAME'];

const nodeResolver: DnsResolver = (hostname, type) => {
  // Not an import, so that this package bundles for browsers.
  const dns = globalThis.process?.getBuiltinModule?.('node:dns');
  if (!dns) mistake('This host has no DNS resolver: give one to configure({ resolveDns }).');
  const resolver = new dns.promises.Resolver({ timeout: TIMEOUT_MS, tries: 2 });
  resolver.setServers(dns.promises.getServers());
  return resolver.resolve(hostname, type) as Promise<unknown[]>;
};

async function resolve(hostname: string, type: DnsRecordType): Promise<readonly unknown[]> {
  try {
    return await (config.current.resolveDns ?? nodeResolver)(hostname, type);
  } catch (error) {
    if (NO_SUCH_RECORD.includes((error as { code?: string } | undefined)?.code ?? '')) return [];
    throw error;
  }
}

/** Each name is asked for once in a check. */
function recordsOf(host: string, type: DnsRecordType, run: Check): Promise<readonly unknown[]> {
  const hostname = host.length > 253 ? undefined : hostnameOf(`http://${host}`);
  if (hostname === undefined) return Promise.resolve([]);
  return run.slot(`${type} ${hostname}`, () => resolve(hostname, type));
}

export async function hasAddress(host: string, run: Check): Promise<boolean> {
  if ((await recordsOf(host, 'A', run)).length > 0) return true;
  return (await recordsOf(host, 'AAAA', run)).length > 0;
}

export async function takesMail(host: string, run: Check): Promise<boolean> {
  const records = await recordsOf(host, 'MX', run);
  // With no MX record mail goes to the host itself, and an empty one refuses mail (RFC 7505).
  if (records.length === 0) return hasAddress(host, run);
  return records.some((record) => {
    const exchange = (record as { exchange?: unknown } | null)?.exchange ?? record;
    return exchange !== '' && exchange !== '.';
  });
}
