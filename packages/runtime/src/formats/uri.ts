import { isIpv4, isIpv6 } from './addresses.ts'

/** A scheme; then a user, a host and a port, or else no `//`; a path and a query; a fragment. */
const URI =
  /^[a-z][a-z\d+.-]*:(?:\/\/(?:[\w!$-.;=~:]*@)?(?:[\w!$-.;=~]*|\[(?:[\da-f:.][\da-f:.]*|v[\da-f][\da-f]*\.[\w!$&-.;=~:][\w!$&-.;=~:]*)\])(?::\d*)?(?![^/?#])|(?!\/\/))[\w!$-.;=~:@/?]*(?:#[\w!$-.;=~:@/?]*)?$/i
const BROKEN_ESCAPE = /%(?![\da-f]{2})/i
const BRACKETED_IPV6 = /\[([\da-f:.][\da-f:.]*)\]/i

/** RFC 3986, section 3. */
export function isUri(text: string): boolean {
  if (!URI.test(text) || (text.includes('%') && BROKEN_ESCAPE.test(text))) return false
  const address = text.includes('[') && BRACKETED_IPV6.exec(text)
  return !address || isIpv6(address[1]!)
}

/** Browsers read a backslash as a slash and other programs do not, so none may come before the path. */
const WEB_ORIGIN =
  /^https?:\/\/(?:[^/?#@\\]*@)?(?:\[([\da-f:.][\da-f:.]*)\]|([\w.\xa1-\uffff-][\w.\xa1-\uffff-]*))(?::(\d*))?(?![^/?#])/i
const SPACE_OR_CONTROL = /[^!-~\xa1-\uffff]|\s/
/** An empty label, or a number as the last one, which makes a browser read the host as an address. */
const NO_DOMAIN = /(?:^|\.)(?:\.|(?:\d\d*|0x[\da-f]*)\.?$)/i
/** Most addresses, in one pass: ASCII, and a letter after each dot of the host. Its group takes stack. */
const USUAL = /^https?:\/\/[a-z\d-]+(?:\.[a-z][a-z\d-]*)+(?:[/?#][!-~]*)?$/

/** An address on the web, as people paste it: what follows the host needs no escapes. */
export function isUrl(text: string): boolean {
  if (text.length < 2048 && USUAL.test(text)) return true
  const origin = WEB_ORIGIN.exec(text)
  if (!origin || SPACE_OR_CONTROL.test(text)) return false
  const [, address, host, port = 0] = origin
  return +port < 65536 && (host ? !NO_DOMAIN.test(host) || isIpv4(host) : isIpv6(address!))
}
