import * as v from 'valibot'

const Account = v.object({
  email: v.pipe(v.string(), v.email()),
  id: v.pipe(v.string(), v.uuid()),
  seen: v.pipe(v.string(), v.isoTimestamp()),
  site: v.pipe(v.string(), v.url()),
})

export const formats = (x) => (v.is(Account, x) ? x : v.parse(Account, x))
