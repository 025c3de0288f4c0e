import * as formats from './index.ts'

/** Compiled code imports each test by itself, as `is` and the name with a capital. */
export const FORMATS = {
  email: formats.isEmail,
  uri: formats.isUri,
  url: formats.isUrl,
  uuid: formats.isUuid,
  hostname: formats.isHostname,
  ip: formats.isIp,
  ipv4: formats.isIpv4,
  ipv6: formats.isIpv6,
  datetime: formats.isDatetime,
  isodate: formats.isIsodate,
  isotime: formats.isIsotime,
  duration: formats.isDuration,
  base64: formats.isBase64,
  hex: formats.isHex,
}

export type FormatName = keyof typeof FORMATS
