// Builds and starts examples/tasks.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { installedExample } from './installed-example.js'

const project = installedExample('tasks')
await import(pathToFileURL(join(project, 'dist/server.js')).href)
