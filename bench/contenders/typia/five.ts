import typia, { type tags } from 'typia'

export interface Order {
  id: number & tags.Type<'int32'> & tags.Minimum<1>
  status: 'new' | 'paid' | 'sent'
  note?: string
  items: {
    sku: string & tags.Pattern<'^[A-Z]{2}-\\d{4}$'>
    qty: number & tags.Type<'int32'> & tags.Minimum<1> & tags.Maximum<99>
    price: number & tags.Minimum<0>
  }[]
}

export interface Moltar {
  number: number
  negNumber: number
  maxNumber: number
  string: string
  longString: string
  boolean: boolean
  deeplyNested: { foo: string; num: number; bool: boolean }
}

// An assertion runs the boolean check first, and looks for the fault only if that fails.
export const scalar = typia.createAssert<string | number>()
export const list = typia.createAssert<(string | number)[]>()
export const dict = typia.createAssert<Record<string, boolean>>()
export const object = typia.createAssert<Moltar>()
export const order = typia.createAssert<Order>()
