// TypeScript's builder emits a file again when its text or a compiler option has changed. It knows
// nothing of our options or our version, and calls no plugin when it finds nothing to emit.
import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import type * as ts from 'typescript'
import type { Options } from '../../compiler/src/options.ts'
import { mayConcernUs } from '../../compiler/src/source/compile-file.ts'
import { warnOfCache } from '../../plugin/src/caches.ts'
import type { TypeScript } from './typescript.ts'

/** A string is the hash of the text, which then stands for the signature too. */
type FileInfo = string | { version: string; signature?: string | false }

/** A .tsbuildinfo, as TypeScript 5.9 and 6 write it. */
interface BuildInfo {
  fileNames?: string[]
  fileInfos?: FileInfo[]
  options?: ts.CompilerOptions
}

/** A builder gives its program this method. */
type Built = ts.Program & { getBuildInfo?: () => BuildInfo }

const prepared = new WeakSet<ts.Program>()
const marked = new WeakSet<ts.CompilerOptions>()

function asChanged(info: FileInfo): FileInfo {
  if (typeof info === 'string') return { version: `tersetype:${info}`, signature: info }
  return {
    ...info,
    version: `tersetype:${info.version}`,
    signature: info.signature ?? info.version,
  }
}

/**
 * Makes the builder emit the files with checks whenever it next compiles, in this process after an
 * edit of the tsconfig, or in another. `tsc -b` goes by times first, so it still skips a project
 * in which no file was touched.
 */
export function keepFresh(ts: TypeScript, program: Built): void {
  const { getBuildInfo } = program
  if (!getBuildInfo || prepared.has(program)) return
  prepared.add(program)

  // To the emitter, false is the same as no value. To a watcher that reads the tsconfig again it
  // is a change that affects all output.
  const compilerOptions = program.getCompilerOptions()
  if (compilerOptions.emitBOM === undefined) {
    compilerOptions.emitBOM = false
    marked.add(compilerOptions)
  }

  program.getBuildInfo = (): BuildInfo => {
    const info = getBuildInfo()
    const folder = dirname(ts.getTsBuildInfoEmitOutputFilePath(compilerOptions) ?? '')
    if (marked.has(compilerOptions)) delete info.options?.emitBOM
    info.fileInfos &&= info.fileInfos.map((one, i) => {
      const file = program.getSourceFile(resolve(folder, info.fileNames![i]!))
      return file && !file.isDeclarationFile && mayConcernUs(file.text) ? asChanged(one) : one
    })
    return info
  }
}

/** These take a transformer and tell it nothing, so all we can know is that they are loaded. */
const BLIND_HOSTS = [
  {
    folder: /node_modules[\\/]ts-loader[\\/]/,
    cache: "webpack's cache on disk, if it is on,",
    remedy: 'Give each build its own cache.version, or use tersetype/webpack in place of before().',
  },
  {
    folder: /node_modules[\\/]rollup-plugin-typescript2[\\/]/,
    cache: 'the cache of rollup-plugin-typescript2',
    remedy: 'Set its option "clean", or use tersetype/rollup in place of before().',
  },
]

function blindHosts(): typeof BLIND_HOSTS {
  const loaded = Object.keys(createRequire(import.meta.url).cache ?? {})
  return BLIND_HOSTS.filter(({ folder }) => loaded.some((path) => folder.test(path)))
}

export function warnOfBlindHost(options: Options): void {
  if (options.checks === 'throw') return
  for (const { cache, remedy } of blindHosts()) warnOfCache(options, cache, remedy)
}

/** Whether a builder will emit the program and report what that gives. ts-loader drops it. */
export function isBuilt(program: Built | undefined): program is Built {
  return !!program?.getBuildInfo && blindHosts().length === 0
}
