import { Hono } from 'hono'
import { describeRoute, resolver, validator } from 'hono-openapi'
import { parser, type, type Schema } from 'tersetype'
import { withJsonSchema } from 'tersetype/json-schema'
import { NewTask, Search, Task } from './schemas.ts'
import type { Store } from './store.ts'

const Tasks = type('Task[]', { Task })
const Id = parser('~{id: i(1..)}')

function answers(status: number, description: string, schema: Schema) {
  const content = { 'application/json': { schema: resolver(withJsonSchema(schema)) } }
  return describeRoute({ responses: { [status]: { description, content } } })
}

export function apiFor(store: Store): Hono {
  return new Hono()
    .get(
      '/tasks',
      answers(200, 'The tasks that fit', Tasks),
      validator('query', withJsonSchema(Search)),
      (c) => c.json(store.find(c.req.valid('query'))),
    )
    .get(
      '/tasks/:id',
      answers(200, 'The task', Task),
      validator('param', withJsonSchema(Id)),
      (c) => {
        const task = store.get(c.req.valid('param').id)
        return task ? c.json(task) : c.notFound()
      },
    )
    .post(
      '/tasks',
      answers(201, 'The task as it is stored', Task),
      validator('json', withJsonSchema(NewTask)),
      (c) => {
        const task = c.req.valid('json')
        if (!store.hasRoomFor(task)) return c.json({ error: 'The list is full' }, 409)
        return c.json(store.add(task), 201)
      },
    )
}
