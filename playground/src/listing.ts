// Shows generated text. A line that wraps goes on to the right of its own indentation.
import { element, fill } from './dom.ts'

/** The name of a group is its class in the style sheet. */
const TOKEN =
  /(?<literal>"(?:\\.|[^\\"])*"|\b(?:\d+(?:\.\d+)?|true|false|null|undefined)\b)|(?<keyword>(?<!\.)\b(?:break|case|const|continue|default|else|for|function|if|in|instanceof|let|new|of|return|switch|throw|typeof|string|number|boolean|unknown|never)\b(?!\??:))|[\w$]+|[^\w$"]+|"/g

function coloured(line: string): (Node | string)[] {
  return [...line.matchAll(TOKEN)].map(({ 0: text, groups }) => {
    const [name] = Object.entries(groups!).find(([, part]) => part !== undefined) ?? []
    return name ? element('span', name, text) : text
  })
}

function show(parent: HTMLElement, text: string, partsOf: typeof coloured): void {
  const lines = text.split(/(?<=\n)/).map((line) => {
    const node = element('span', 'line')
    node.style.setProperty('--indent', String(/^ */.exec(line)![0].length))
    fill(node, partsOf(line))
    return node
  })
  fill(parent, text ? lines : [])
}

export function showText(parent: HTMLElement, text = ''): void {
  show(parent, text, (line) => [line])
}

export function showCode(parent: HTMLElement, code = ''): void {
  show(parent, code, coloured)
}
