import type { SourceFile } from 'typescript-7/ast'
import type { Snapshot } from 'typescript-7/sync'
import type { Piece } from './draft.ts'
import type { Native } from './load.ts'
import { retarget, retargetInline } from './source-map.ts'

export interface Changed {
  file: SourceFile
  pieces: Piece[]
}

/** The JavaScript and the source maps of the changed files, by their paths. */
export function emitChanged(
  { fs, sync }: Native,
  snapshot: Snapshot,
  configFile: string,
  changed: Changed[],
): Map<string, string> {
  const byName = new Map(changed.map((one) => [one.file.fileName, one]))
  const names = [...byName.keys()]
  const texts = changed.map(({ file, pieces }): [string, string] => [
    file.fileName,
    pieces.map(({ text }) => text).join(''),
  ])
  const { program } = snapshot
    .update({
      fileSystem: fs.createFileSystemLayer(texts),
      fileNotifications: { changed: names },
      ensurePrograms: true,
    })
    .getConfiguredProject(configFile)!

  // TypeScript would emit its best guess, and the build would seem to pass.
  const broken = program.getSyntacticDiagnostics(names)
  if (broken.length > 0) {
    throw new Error(`tersetype wrote bad code:\n${sync.formatDiagnostics(broken, program)}`)
  }

  const files = new Map<string, string>()
  const { inlineSourceMap } = program.getCompilerOptions()
  for (const [path, { text, sourceFileName }] of program.getJavaScriptEmit(names).outputFiles) {
    const { file, pieces } = byName.get(sourceFileName!)!
    const mend = path.endsWith('.map') ? retarget : inlineSourceMap && retargetInline
    files.set(path, mend ? mend(text, file.text, pieces) : text)
  }
  return files
}
