import isIP from 'validator/lib/isIP.js';

const BYTE = '(?:1\\d\\d|2[0-4]\\d|25[0-5]|[1-9]\\d|\\d)';
export const IPV4: RegExp = new RegExp(`^${Array(4).fill(BYTE).join('\\.')}$`);

const COLON = 58;

/** Groups of hexadecimal digits: eight, or fewer around one `::`. The library decides the rest. */
export function isUsualIpv6(text: string): boolean {
  const { length } = text;
  if (length < 2 || length > 39) return false;
  let groups = 0;
  let digits = 0;
  let hasGap = false;
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code !== COLON) {
      const isHex = (code - 48) >>> 0 <= 9 || ((code | 32) - 97) >>> 0 <= 5;
      if (!isHex || ++digits > 4) return false;
      if (digits === 1) groups++;
      continue;
    }
    if (at + 1 === length) return false;
    if (text.charCodeAt(at + 1) === COLON) {
      if (hasGap) return false;
      hasGap = true;
      at++;
    } else if (digits === 0) return false;
    digits = 0;
  }
  return hasGap ? groups < 8 : groups === 8;
}

/** A zone index (`%eth0`) is no part of an address. */
export function isIpv6(text: string): boolean {
  return isUsualIpv6(text) || (text.length <= 45 && !text.includes('%') && isIP.default(text, 6));
}

export function isIp(text: string): boolean {
  return (text.length <= 15 && IPV4.test(text)) || isIpv6(text);
}

/** The host of a URL as a browser reads it, or nothing if a browser would refuse the URL. */
export function hostnameOf(url: string): string | undefined {
  // Once it is optimised, Node 20's `URL.canParse` refuses Latin-1 letters.
  try {
    return new URL(url).hostname;
  } catch {
    return undefined;
  }
}
