import { t } from 'tersetype/decorator'
import type { NewTask, Search, Task } from './schemas.ts'

function sizeOf({ subtasks }: NewTask): number {
  return subtasks.reduce((sum, subtask) => sum + sizeOf(subtask), 1)
}

// The decorators catch this program's own slips. What comes from outside has been parsed by now.
@t('i(1..)')
export class Store {
  readonly roots: Task[] = []
  readonly #byId = new Map<number, Task>()
  readonly #capacity: number

  constructor(capacity: number) {
    this.#capacity = capacity
  }

  @t('i(1..)')
  get(id: number): Task | undefined {
    return this.#byId.get(id)
  }

  hasRoomFor(task: NewTask): boolean {
    return this.#byId.size + sizeOf(task) <= this.#capacity
  }

  add({ subtasks, ...details }: NewTask, parent?: Task): Task {
    const task: Task = { id: this.#byId.size + 1, ...details, subtasks: [] }
    this.#byId.set(task.id, task)
    ;(parent?.subtasks ?? this.roots).push(task)
    for (const subtask of subtasks) this.add(subtask, task)
    return task
  }

  find({ owner, priority, limit }: Search): Task[] {
    const fits = (task: Task): boolean =>
      (!owner || task.owner === owner) && (!priority.length || priority.includes(task.priority))
    return [...this.#byId.values()].filter(fits).slice(0, limit)
  }
}
