import { messagesByField } from './messages.ts'
import { TaskForm } from './schemas.ts'

const form = document.querySelector('form')!

form.addEventListener('submit', (event) => {
  const { issues = [] } = TaskForm.validate(new FormData(form))
  const messages = messagesByField(issues)
  for (const field of form.querySelectorAll<HTMLInputElement>('[name]')) {
    field.ariaInvalid = String(messages.has(field.name))
    document.getElementById(`${field.name}-message`)!.textContent = messages.get(field.name) ?? ''
  }
  if (issues.length === 0) return
  event.preventDefault()
  form.querySelector<HTMLElement>('[aria-invalid=true]')?.focus()
})
