import { type, types, type Infer } from 'tersetype'
import { User } from './user.js'

export const Board = type('{title: s, boards: a<this>}')

export const { Post, Reply } = types(
  {
    Post: '{by: User, text: s, replies: a<Reply>}',
    Reply: '{by: User, text: s, quotes?: Post}',
  },
  { User },
)
export type Post = Infer<typeof Post>

export function authorsOf(post: Post): string[] {
  const others = post.replies.flatMap(({ by, quotes }) => [
    by.name,
    ...(quotes ? authorsOf(quotes) : []),
  ])
  return [post.by.name, ...others]
}
