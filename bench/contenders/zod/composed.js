import * as z from 'zod'

export const Tree = z.object({
  id: z.int().min(1),
  label: z.string(),
  get children() {
    return z.array(Tree)
  },
})

export const Account = z.object({
  email: z.email(),
  id: z.guid(),
  seen: z.iso.datetime({ offset: true }),
  site: z.httpUrl(),
})
