import { isIpv4, isIpv6 } from './addresses.ts'

/**
 * Words and dots, or a quoted string; then a domain with a dot, or brackets.
 * The lookaheads refuse a dot that is out of place, or that has a hyphen beside it in the domain.
 */
const MAILBOX =
  /^(?:(?!\.|[^@]*\.[.@])[\w!#-'*+./=?^`{-~-][\w!#-'*+./=?^`{-~-]*|"[ !#-[\]-~]*")@(?:(?!-|.*(?:\.[.-]|-\.))[a-z\d-][a-z\d-]*\.[a-z\d.-]*[a-z\d]|\[[\w:.][\w:.]*\])$/i
/** Most addresses, in one pass. Its groups take stack, so it is not for text of any length. */
const USUAL = /^[\w+-]+(?:\.[\w+-]+)*@[a-z\d]+(?:-[a-z\d]+)*\.[a-z\d]+(?:[.-][a-z\d]+)*$/
const QUOTED_PAIR = /\\[ -~]/g

/** The Mailbox of RFC 5321, section 4.1.2. */
export function isEmail(text: string): boolean {
  if (text.length < 255 && USUAL.test(text)) return true
  // A space can stand just where a quoted pair can.
  if (!MAILBOX.test(text[0] === '"' ? text.replace(QUOTED_PAIR, ' ') : text)) return false
  if (text[text.length - 1] !== ']') return true
  const address = text.slice(text.lastIndexOf('[') + 1, -1)
  return /^ipv6:/i.test(address) ? isIpv6(address.slice(5)) : isIpv4(address)
}
