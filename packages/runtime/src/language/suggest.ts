function editDistance(word: string, known: string): number {
  let row = [...Array(known.length + 1).keys()]
  for (const letter of word) {
    let left = row[0]!
    const above = row
    row = above.map(
      (cost, i) =>
        (left = i
          ? Math.min(left + 1, cost + 1, above[i - 1]! + +(letter !== known[i - 1]))
          : cost + 1),
    )
  }
  return row.pop()!
}

/** ` Did you mean "string"?`, or nothing when no known word is near. */
export function suggest(word: string, known: Iterable<string>): string {
  word = word.slice(0, 30).toLowerCase()
  let limit = (word.length + 2) / 3
  let hint = ''
  for (const candidate of known) {
    const distance = editDistance(word, candidate.slice(0, 30).toLowerCase())
    if (distance < limit) {
      limit = distance
      hint = ` Did you mean "${candidate}"?`
    }
  }
  return hint
}
