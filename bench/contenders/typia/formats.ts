import typia, { type tags } from 'typia'

interface Account {
  email: string & tags.Format<'email'>
  id: string & tags.Format<'uuid'>
  seen: string & tags.Format<'date-time'>
  site: string & tags.Format<'url'>
}

export const formats = typia.createAssert<Account>()
