import type { Schema } from 'tersetype'
import { authorsOf, Board, Post } from './thread.js'
import { Moderator, User, UserPatch } from './user.js'

function report(what: string, schema: Schema, value: unknown): void {
  const result = schema.validate(value)
  if (result.ok) console.log(`${what}: accepted`)
  else for (const { message } of result.issues) console.log(`${what}: ${message}`)
}

const ada: User = { name: 'Ada', role: 'admin', home: { city: 'Leeds', zip: '10115' } }
const bob: User = { name: 'Bob', role: 'member' }

report('user', User, ada)
report('user', User, { name: '', role: 'guest', home: { city: 'Leeds', zip: 'LS1' } })
report('patch', UserPatch, { name: 'Ada L.' })
report('patch', UserPatch, { home: { zip: '10115' } })
report('moderator', Moderator, { ...bob, boards: ['news'], root: true })

const quoting = (by: unknown): unknown => ({
  by: ada,
  text: 'Hello',
  replies: [{ by: bob, text: 'As I said', quotes: { by, text: 'Hi', replies: [] } }],
})

console.log(`authors: ${authorsOf(Post.assert(quoting(bob))).join(', ')}`)
report('post', Post, quoting({ name: 'Eve' }))

const board = { title: 'All', boards: [] as unknown[] }
report('board', Board, { title: 'Top', boards: [board] })
board.boards.push(board)
report('board', Board, board)
