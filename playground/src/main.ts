import { Checker } from './checker.ts'
import { byId, element, fill } from './dom.ts'
import { Editor } from './editor.ts'
import { EXAMPLES } from './examples.ts'
import { showReading, showVerdict } from './results.ts'
import { hashFor, stateIn, SWITCHES, type State } from './state.ts'

/** Browsers refuse a page that changes its URL at every key. */
const SAVE_DELAY = 300

const expression = new Editor('expression', edited)
const value = new Editor('value', edited)
const switches = SWITCHES.map((name) => [name, byId<HTMLInputElement>(name)] as const)
const links = EXAMPLES.map((example) =>
  Object.assign(element('a', '', example.title), { href: hashFor(example) }),
)
const checker = new Checker({
  onReading(reading): void {
    expression.underline(reading.mistakes)
    showReading(reading)
  },
  onVerdict(verdict): void {
    showVerdict(verdict)
    document.body.ariaBusy = 'false'
  },
})
let saving: number | undefined

function update(): State {
  const state: State = { expression: expression.text, value: value.text }
  for (const [name, box] of switches) state[name] = box.checked
  const hash = hashFor(state)
  for (const link of links) link.ariaCurrent = String(link.hash === hash)
  document.body.ariaBusy = 'true'
  checker.check(state)
  clearTimeout(saving)
  return state
}

function edited(): void {
  const hash = hashFor(update())
  saving = setTimeout(() => history.replaceState(null, '', hash), SAVE_DELAY)
}

function load(): void {
  const state = stateIn(location.hash) ?? EXAMPLES[0]!
  expression.text = state.expression
  value.text = state.value
  for (const [name, box] of switches) box.checked = !!state[name]
  update()
}

fill(byId('examples'), links)
for (const [, box] of switches) box.addEventListener('change', edited)
// Unlike `hashchange`, this also comes for a link to the example that has just been edited.
addEventListener('popstate', load)
load()
