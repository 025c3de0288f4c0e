const WIDTH = 40

/** A long type, with each field of its objects on a line of its own. */
export function layOutType(type: string): string {
  if (type.length <= WIDTH) return type
  let depth = 0
  const newLine = (change: number): string => `\n${'  '.repeat((depth += change))}`
  return type.replace(/"(?:\\.|[^\\"])*"|\{ |; | \}/g, (token) => {
    if (token === '{ ') return `{${newLine(1)}`
    if (token === ' }') return `${newLine(-1)}}`
    return token === '; ' ? newLine(0) : token
  })
}
