// TypeScript maps its output to the text that it was given. This makes that the user's source.
import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec'
import { lastUpTo, Lines } from '../../compiler/src/lines.ts'
import type { Draft } from '../../text/src/draft.ts'

const INLINE = /(\/\/# sourceMappingURL=data:application\/json;base64,)([\w+/=]*)(\s*)$/

/** Finds the offset in the source that an offset of the edited text stands for, if any. */
function tracer({ text, edited }: Draft, result: string): (offset: number) => number | undefined {
  const { mappings } = edited.generateDecodedMap({ hires: true })
  // Unlike TypeScript, these mappings know no other end of a line.
  const [before, after] = [new Lines(text, /\n/g), new Lines(result, /\n/g)]
  return (offset) => {
    const { line, character } = after.positionAt(offset)
    const segments = mappings[line] ?? []
    const segment = segments[lastUpTo(segments, character, ([column]) => column)]
    if (!segment || segment.length === 1) return undefined
    const origin = before.offsetAt(segment[2], segment[3])
    // The end of a line has no segment of its own.
    const isLineEnd = segment[0] + 1 === character && result[offset] === '\n'
    return isLineEnd ? origin + 1 : origin
  }
}

/** `json` is the map of one file, whose text was that of the `draft`. */
export function retarget(json: string, draft: Draft): string {
  const map = JSON.parse(json) as { mappings: string; sourcesContent?: string[] }
  const [before, after] = [new Lines(draft.text), new Lines(draft.edited.toString())]
  const originOf = tracer(draft, after.text)

  function trace(segment: SourceMapSegment): SourceMapSegment {
    if (segment.length === 1) return segment
    const origin = originOf(after.offsetAt(segment[2], segment[3]))
    if (origin === undefined) return [segment[0]]
    const { line, character } = before.positionAt(origin)
    return [segment[0], segment[1], line, character]
  }
  // One segment with no source is enough to end the one before it.
  const isNeeded = (segment: SourceMapSegment, i: number, line: SourceMapSegment[]): boolean =>
    segment.length > 1 || line[i - 1]?.length !== 1

  map.mappings = encode(decode(map.mappings).map((line) => line.map(trace).filter(isNeeded)))
  map.sourcesContent &&= [draft.text]
  return JSON.stringify(map)
}

/** The same for the map at the end of a script. */
export function retargetInline(script: string, draft: Draft): string {
  return script.replace(INLINE, (_, lead: string, data: string, end: string) => {
    const json = retarget(Buffer.from(data, 'base64').toString(), draft)
    return lead + Buffer.from(json).toString('base64') + end
  })
}
