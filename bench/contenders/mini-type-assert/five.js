import t from 'mini-type-assert'

export const scalar = (v) => t(v, 's|n', 'v')
export const list = (v) => t(v, 'a<s|n>', 'v')
export const dict = (v) => t(v, 'o<b>', 'v')
