/** Whether a host name or an address leads only to the machine that uses it. */
export function isLoopback(host: string): boolean {
  return /^((.+\.)?localhost\.?|(::ffff:)?127(\.\d+){3}|0\.0\.0\.0|\[?::1?\]?)$/i.test(host);
}
