import type { SourceFile } from 'typescript-7/ast'
import type { Snapshot } from 'typescript-7/sync'
import type { Draft } from '../../text/src/draft.ts'
import type { Native } from './load.ts'
import { retarget, retargetInline } from './source-map.ts'

export interface Changed {
  file: SourceFile
  draft: Draft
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
  const texts = changed.map(({ file, draft }): [string, string] => [
    file.fileName,
    draft.edited.toString(),
  ])
  const edited = snapshot.update({
    fileSystem: fs.createFileSystemLayer(texts),
    fileNotifications: { changed: names },
    ensurePrograms: true,
  })
  const { program } = edited.getConfiguredProject(configFile)!

  // TypeScript would emit its best guess, and the build would seem to pass.
  const broken = program.getSyntacticDiagnostics(names)
  if (broken.length > 0) {
    throw new Error(`tersetype wrote bad code:\n${sync.formatDiagnostics(broken, program)}`)
  }

  const files = new Map<string, string>()
  const { inlineSourceMap } = program.getCompilerOptions()
  for (const [path, { text, sourceFileName }] of program.getJavaScriptEmit(names).outputFiles) {
    const { draft } = byName.get(sourceFileName!)!
    const mend = path.endsWith('.map') ? retarget : inlineSourceMap && retargetInline
    files.set(path, mend ? mend(text, draft) : text)
  }
  edited.dispose()
  return files
}
