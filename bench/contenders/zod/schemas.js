import * as z from 'zod'

export const scalar = z.union([z.string(), z.number()])
export const list = z.array(scalar)
export const dict = z.record(z.string(), z.boolean())

export const object = z.object({
  number: z.number(),
  negNumber: z.number(),
  maxNumber: z.number(),
  string: z.string(),
  longString: z.string(),
  boolean: z.boolean(),
  deeplyNested: z.object({ foo: z.string(), num: z.number(), bool: z.boolean() }),
})

export const order = z.object({
  id: z.int().min(1),
  status: z.enum(['new', 'paid', 'sent']),
  note: z.string().optional(),
  items: z.array(
    z.object({
      sku: z.string().regex(/^[A-Z]{2}-\d{4}$/),
      qty: z.int().min(1).max(99),
      price: z.number().min(0),
    }),
  ),
})
