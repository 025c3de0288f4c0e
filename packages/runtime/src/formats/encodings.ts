/** With each digit written out. Counted repeats take several times as long. */
const UUID = /* @__PURE__ */ new RegExp(
  /* @__PURE__ */ '^xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx$'.replace(/x/g, '[\\da-fA-F]'),
)
const BASE64 = /^[a-z\d+/]*={0,2}$/i
const HEX = /^[\da-f][\da-f]*$/i

/** RFC 9562, section 4, of any version and variant. */
export function isUuid(text: string): boolean {
  return UUID.test(text)
}

/** RFC 4648, section 4. The empty text stands for no bytes. */
export function isBase64(text: string): boolean {
  return text.length % 4 === 0 && BASE64.test(text)
}

export function isHex(text: string): boolean {
  return HEX.test(text)
}
