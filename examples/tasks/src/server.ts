import { readFileSync } from 'node:fs'
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { openAPIRouteHandler } from 'hono-openapi'
import { bodyLimit } from 'hono/body-limit'
import { apiFor } from './api.ts'
import { env } from './env.ts'
import { formFor } from './form.ts'
import { Store } from './store.ts'

const store = new Store(env.MAX_TASKS)
const script = readFileSync(new URL('browser.js', import.meta.url), 'utf8')
const info = { title: 'Tasks', version: '1.0.0' }

const app = new Hono()
app.use(bodyLimit({ maxSize: 100_000 }))
app.route('/', formFor(store))
app.route('/api', apiFor(store))
app.get('/browser.js', (c) => c.body(script, 200, { 'content-type': 'text/javascript' }))
app.get('/openapi.json', openAPIRouteHandler(app, { documentation: { info } }))

serve({ fetch: app.fetch, hostname: env.HOST, port: env.PORT }, ({ address, family, port }) => {
  const host = family === 'IPv6' ? `[${address}]` : address
  console.log(`The example is at http://${host}:${port}/ until you press Ctrl+C.`)
})
