// The form works with no script: the server then shows the same messages as the browser would.
import { Hono } from 'hono'
import { messagesByField } from './messages.ts'
import { page } from './page.ts'
import { TaskForm } from './schemas.ts'
import type { Store } from './store.ts'

export function formFor(store: Store): Hono {
  return new Hono()
    .get('/', (c) => c.html(page(store.roots)))
    .post('/', async (c) => {
      const sent = await c.req.formData().catch(() => new FormData())
      const refuse = (messages: Map<string, string>) =>
        c.html(page(store.roots, sent, messages), 422)

      const { ok, value, issues } = TaskForm.validate(sent)
      if (!ok) return refuse(messagesByField(issues))
      const { parent: id, ...details } = value
      const parent = id ? store.get(id) : undefined
      if (id && !parent) return refuse(new Map([['parent', 'There is no such task']]))
      const task = { ...details, subtasks: [] }
      if (!store.hasRoomFor(task)) return refuse(new Map([['title', 'The list is full']]))
      store.add(task, parent)
      return c.redirect('/', 303)
    })
}
