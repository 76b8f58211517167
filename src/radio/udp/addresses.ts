import { BlockList, isIP } from 'node:net';

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIP(address) === 6 ? 'ipv6' : 'ipv4';
}

/** An address, or a range such as `10.0.0.0/24`. */
export function isSenderRule(rule: string): boolean {
  const [, address = '', bits = '0'] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(rule) ?? [];
  return isIP(address) !== 0 && Number(bits) <= (isIP(address) === 6 ? 128 : 32);
}

export function addressMatcher(rules: readonly string[]): (address: string) => boolean {
  const list = new BlockList();
  for (const rule of rules) {
    const [address = '', bits] = rule.split('/');
    if (bits === undefined) list.addAddress(address, familyOf(address));
    else list.addSubnet(address, Number(bits), familyOf(address));
  }
  return (address) => list.check(address, familyOf(address));
}

export const LOOPBACK = ['127.0.0.0/8', '::1'];
export const isLoopback = addressMatcher(LOOPBACK);
export const isMulticast = addressMatcher(['224.0.0.0/4', 'ff00::/8']);
