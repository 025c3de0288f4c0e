const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/
/** Eight groups, or fewer than eight around one `::`. */
const IPV6 =
  /^(?:(?:[\da-f]{1,4}:){7}[\da-f]{1,4}|(?!(?::*\w+\b){8})(?:(?:[\da-f]{1,4}:)+|:)(?:(?::[\da-f]{1,4})+|:))$/i
const HOSTNAME = /^(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.(?!$)|$))+$/i

/** RFC 3986, section 3.2.2. It has no leading zeros, which some programs read as octal. */
export function isIpv4(text: string): boolean {
  return IPV4.test(text)
}

/** RFC 4291, section 2.2. An IPv4 address may stand for the last two groups. */
export function isIpv6(text: string): boolean {
  if (text.length > 45) return false
  if (!text.includes('.')) return IPV6.test(text)
  const tail = text.lastIndexOf(':') + 1
  return isIpv4(text.slice(tail)) && IPV6.test(text.slice(0, tail) + '0:0')
}

export function isIp(text: string): boolean {
  return isIpv4(text) || isIpv6(text)
}

/** RFC 1123, section 2.1, within the 255 bytes that DNS has for a name. */
export function isHostname(text: string): boolean {
  return text.length < 254 && HOSTNAME.test(text)
}
