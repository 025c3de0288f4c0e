// Where a text may be long, a pattern here repeats only single characters, and has no `u` flag.
// V8 keeps a record of each turn of any other loop, and throws after a few million of them.
export { isHostname, isIp, isIpv4, isIpv6 } from './addresses.ts'
export { isEmail } from './email.ts'
export { isBase64, isHex, isUuid } from './encodings.ts'
export { isDatetime, isDuration, isIsodate, isIsotime } from './time.ts'
export { isUri, isUrl } from './uri.ts'
