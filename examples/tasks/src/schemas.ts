// Both the server and the browser import this file.
import { configure, parser, type, type Infer } from 'tersetype'
import { english } from 'tersetype/messages'

configure({ messages: english })

const PRIORITIES = ['low', 'normal', 'high'] as const

const Details = parser(
  `{
    /** What is to be done. */
    title: s |> trim |> s(1..60),
    owner: s |> trim |> lower |> email @ "Enter the owner's email address",
    hours: n(0.5..40) = 1,
    priority: PRIORITIES = "normal",
  }`,
  { PRIORITIES },
)

/** What the form sends, which is all text. */
export const TaskForm = parser('~{...Details, parent?: i(1..)}', { Details })

/** What the API takes: a task with all its subtasks. */
export const NewTask = parser('{...Details, subtasks: this[] = []}', { Details })

export const Task = type(
  '{id: i(1..), title: s, owner: email, hours: n, priority: PRIORITIES, subtasks: this[]}',
  { PRIORITIES },
)

export const Search = parser(
  '~{owner?: email, priority: PRIORITIES[] = [], limit: i(1..100) = 20}',
  {
    PRIORITIES,
  },
)

export type NewTask = Infer<typeof NewTask>
export type Task = Infer<typeof Task>
export type Search = Infer<typeof Search>
export { PRIORITIES }
