import { html } from 'hono/html'
import { PRIORITIES, type Task } from './schemas.ts'

type Html = ReturnType<typeof html>

function list(tasks: Task[]): Html {
  const item = ({ id, title, owner, hours, priority, subtasks }: Task): Html =>
    html`<li>
      #${id} <b>${title}</b> <small>${owner}, ${hours} h, ${priority}</small>
      ${subtasks.length > 0 && list(subtasks)}
    </li>`
  return html`<ul>
    ${tasks.map(item)}
  </ul>`
}

export function page(
  tasks: Task[],
  sent = new FormData(),
  messages = new Map<string, string>(),
): Html {
  const attributes = (name: string): Html =>
    html`id="${name}" name="${name}" aria-describedby="${name}-message"
    aria-invalid="${String(messages.has(name))}"`
  const input = (name: string): Html =>
    html`<input ${attributes(name)} value="${sent.get(name)}" />`
  const option = (value: string): Html =>
    html`<option ${value === (sent.get('priority') ?? 'normal') && 'selected'}>${value}</option>`
  const field = (name: string, label: string, control = input(name)): Html =>
    html`<label for="${name}">${label}</label> ${control}
      <p id="${name}-message">${messages.get(name)}</p>`

  return html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>Tasks</title>
      <link rel="icon" href="data:," />
      <style>
        body {
          font:
            1rem/1.5 system-ui,
            sans-serif;
          max-width: 30rem;
          margin: 2rem auto;
          padding: 0 1rem;
        }
        input,
        select,
        button {
          font: inherit;
          box-sizing: border-box;
          width: 100%;
          padding: 0.3rem;
        }
        form p {
          min-height: 1.5em;
          margin: 0;
          color: #b3261e;
        }
        [aria-invalid='true'] {
          border: 2px solid #b3261e;
        }
      </style>
      <script type="module" src="/browser.js"></script>
      <h1>Tasks</h1>
      ${list(tasks)}
      <form method="post">
        ${[
          field('title', 'Title'),
          field('owner', 'Owner'),
          field('hours', 'Hours (1 if empty)'),
          field(
            'priority',
            'Priority',
            html`<select ${attributes('priority')}>
              ${PRIORITIES.map(option)}
            </select>`,
          ),
          field('parent', 'Part of task number (optional)'),
        ]}
        <button>Add</button>
      </form>
      <p><a href="/api/tasks">JSON</a> · <a href="/openapi.json">OpenAPI</a></p>
    </html>`
}
