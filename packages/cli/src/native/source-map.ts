// TypeScript maps its output to the text that it was given. This makes that the user's source.
import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec'
import type { Piece } from './draft.ts'
import { lastUpTo, Lines } from './lines.ts'

const INLINE = /(\/\/# sourceMappingURL=data:application\/json;base64,)([\w+/=]*)(\s*)$/

/** `json` is the map of one file, whose `source` was rewritten into `pieces`. */
export function retarget(json: string, source: string, pieces: Piece[]): string {
  const map = JSON.parse(json) as { mappings: string; sourcesContent?: string[] }
  const before = new Lines(source)
  const after = new Lines(pieces.map(({ text }) => text).join(''))
  let length = 0
  const placed = pieces.map((piece) => ({
    ...piece,
    at: (length += piece.text.length) - piece.text.length,
  }))

  function trace(segment: SourceMapSegment): SourceMapSegment {
    if (segment.length === 1) return segment
    const offset = after.offsetAt(segment[2], segment[3])
    const { origin, isCopy, at } = placed[lastUpTo(placed, offset, ({ at }) => at)]!
    if (origin === undefined) return [segment[0]]
    const { line, character } = before.positionAt(origin + (isCopy ? offset - at : 0))
    return [segment[0], segment[1], line, character]
  }
  // One segment with no source is enough to end the one before it.
  const isNeeded = (segment: SourceMapSegment, i: number, line: SourceMapSegment[]): boolean =>
    segment.length > 1 || line[i - 1]?.length !== 1

  map.mappings = encode(decode(map.mappings).map((line) => line.map(trace).filter(isNeeded)))
  map.sourcesContent &&= [source]
  return JSON.stringify(map)
}

/** The same for the map at the end of a script. */
export function retargetInline(script: string, source: string, pieces: Piece[]): string {
  return script.replace(INLINE, (_, lead: string, data: string, end: string) => {
    const json = retarget(Buffer.from(data, 'base64').toString(), source, pieces)
    return lead + Buffer.from(json).toString('base64') + end
  })
}
