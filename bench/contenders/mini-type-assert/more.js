import t from 'mini-type-assert'

export const nested = (v) => t(v, 'a<a<n>>', 'v')
export const strings = (v) => t(v, 'a<s>', 'v')
