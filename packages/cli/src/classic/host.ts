import type * as ts from 'typescript'
import type { TypeScript } from '../../../transformer/src/typescript.ts'
import type { Facts, Question } from '../facts.ts'

/** Trees that serve more than one build: declarations, and in a watch the sources too. */
export interface Parsed {
  files: Map<string, { key: string; file: ts.SourceFile }>
  keepsSources: boolean
}

/** The disk, with a note in `facts` of all that is asked. */
export function systemFor({ sys }: TypeScript, facts: Facts): ts.System {
  function noting<T>(question: Question, method: (path: string) => T): (path: string) => T {
    return (path) => {
      facts.learn(question, path)
      return method(path)
    }
  }
  return {
    ...sys,
    readFile: noting('text', sys.readFile),
    fileExists: noting('kind', sys.fileExists),
    directoryExists: noting('kind', sys.directoryExists),
    getDirectories: noting('entries', sys.getDirectories),
    realpath: noting('target', sys.realpath!),
  }
}

export function hostFor(
  ts: TypeScript,
  options: ts.CompilerOptions,
  facts: Facts,
  { files, keepsSources }: Parsed,
): ts.CompilerHost {
  const host = ts.createIncrementalCompilerHost(options, systemFor(ts, facts))
  // As in tsc, which skips the comments that cannot cause an error.
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors
  const parse = host.getSourceFile
  const settings = JSON.stringify(options)
  host.getSourceFile = (name, how, ...rest): ts.SourceFile | undefined => {
    const isShared = /\.d\.[cm]?ts$/.test(name)
    if (!isShared && !keepsSources) return parse(name, how, ...rest)
    // Projects share a declaration file, as under tsc. How a source is bound depends on options.
    const format = typeof how === 'object' && how.impliedNodeFormat
    const slot = `${isShared ? format : options['configFilePath']} ${name}`
    const key = `${facts.learn('text', name)} ${isShared || `${format} ${settings}`}`
    const known = files.get(slot)
    if (known?.key === key) return known.file
    const file = parse(name, how, ...rest)
    if (file) files.set(slot, { key, file })
    return file
  }
  return host
}
