import typia, { type tags } from 'typia'
import type { Order } from './five.ts'

type Event =
  | { type: 'click'; x: number; y: number }
  | { type: 'key'; key: string; shift: boolean }
  | { type: 'scroll'; top: number }
  | { type: 'resize'; width: number; height: number }
  | { type: 'focus'; target: string }
  | { type: 'input'; target: string; value: string }
  | { type: 'load'; url: string; ms: number }
  | { type: 'error'; message: string; fatal: boolean }

type Colour =
  | 'amber'
  | 'azure'
  | 'beige'
  | 'black'
  | 'blue'
  | 'bronze'
  | 'brown'
  | 'coral'
  | 'crimson'
  | 'cyan'
  | 'gold'
  | 'green'
  | 'grey'
  | 'indigo'
  | 'ivory'
  | 'khaki'
  | 'lavender'
  | 'lime'
  | 'magenta'
  | 'maroon'
  | 'navy'
  | 'olive'
  | 'orange'
  | 'pink'
  | 'purple'
  | 'red'
  | 'silver'
  | 'teal'
  | 'violet'
  | 'white'

type Text<Min extends number, Max extends number> = string &
  tags.MinLength<Min> &
  tags.MaxLength<Max>

type Within<Min extends number, Max extends number> = number & tags.Minimum<Min> & tags.Maximum<Max>

interface Stats {
  id: number
  owner: number
  group: number
  size: number
  links: number
  mode: number
  blocks: number
  device: number
  read: number
  written: number
  created: number
  flags: number
}

interface User {
  id: number
  name: string
  email: string
  admin: boolean
  score: number
}

interface Post {
  title: Text<1, 80>
  country: Text<2, 2>
  tags: Text<1, 20>[] & tags.MinItems<1> & tags.MaxItems<5>
}

export const tagged = typia.createAssert<Event>()
export const literals = typia.createAssert<Colour>()
export const exact = typia.createAssertEquals<User>()
export const wideExact = typia.createAssertEquals<Stats>()
export const strings = typia.createAssert<string[]>()
export const tuple = typia.createAssert<[string, number, number, boolean]>()
export const pairs = typia.createAssert<[string, number][]>()
export const points = typia.createAssert<[Within<-90, 90>, Within<-180, 180>][]>()
export const map = typia.createAssert<Map<string, number>>()
export const set = typia.createAssert<Set<string>>()
export const lengths = typia.createAssert<Post>()
export const nested = typia.createAssert<number[][]>()
export const polymorphic = typia.createAssert<{ id: number; name: string; active: boolean }>()
export const isFailing = typia.createIs<Order>()

const validateOrder = typia.createValidate<Order>()

export function validate(v: unknown): true | string[] {
  const result = validateOrder(v)
  return result.success || result.errors.map((error) => error.expected)
}
