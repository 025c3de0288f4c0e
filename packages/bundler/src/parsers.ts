// Reads a file that some other tool will compile. That tool is the judge of its syntax, so a parser
// here takes all that it can make sense of.
import type { ParserOptions } from '@babel/core'
import type { Node } from '../../estree/src/node.ts'

/** Gives the program, or throws. The extension says what syntax the text has. */
export type Parser = (text: string, extension: string) => Node

export interface OxcOptions {
  lang: 'jsx' | 'ts' | 'tsx'
  sourceType: 'unambiguous' | 'commonjs' | 'module'
  preserveParens: true
}

function languageOf(extension: string): OxcOptions['lang'] {
  return extension === '.tsx' ? 'tsx' : extension.endsWith('ts') ? 'ts' : 'jsx'
}

/** The first result that there is. With none, it throws the first error. */
function firstOf<Way>(ways: Way[], read: (way: Way) => Node): Node {
  const errors: unknown[] = []
  for (const way of ways) {
    try {
      return read(way)
    } catch (error) {
      errors.push(error)
    }
  }
  throw errors[0]
}

/** `parse` is that of Vite 8, of Rolldown or of oxc-parser. */
export function oxcParser(parse: (text: string, options: OxcOptions) => unknown): Parser {
  return (text, extension) =>
    firstOf<OxcOptions['sourceType']>(
      ['unambiguous', 'commonjs', 'module'],
      (sourceType) =>
        parse(text, { lang: languageOf(extension), sourceType, preserveParens: true }) as Node,
    )
}

/** What `oxc-parser` exports. */
export interface OxcPackage {
  parseSync(
    name: string,
    text: string,
    options: OxcOptions,
  ): { program: unknown; errors: { message: string }[] }
}

export function oxcPackageParser({ parseSync }: OxcPackage): Parser {
  return oxcParser((text, options) => {
    const { program, errors } = parseSync(`file.${options.lang}`, text, options)
    if (errors[0]) throw new SyntaxError(errors[0].message)
    return program
  })
}

type Plugins = NonNullable<ParserOptions['plugins']>

/** What `@babel/parser` exports. */
export interface BabelPackage {
  parse(text: string, options: ParserOptions): { program: unknown }
}

const PROPOSALS: Plugins = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'explicitResourceManagement',
  'sourcePhaseImports',
]

export function babelParser({ parse }: BabelPackage): Parser {
  return (text, extension) => {
    const dialects: Record<OxcOptions['lang'], Plugins[]> = {
      ts: [['typescript']],
      tsx: [['typescript', 'jsx']],
      jsx: text.includes('@flow') ? [['flow', 'jsx']] : [['jsx'], ['flow', 'jsx']],
    }
    // Which flavour of decorator a project uses is not known here, and neither reads all the other.
    const ways = dialects[languageOf(extension)].flatMap((dialect): Plugins[] => [
      [...dialect, 'decorators'],
      [...dialect, 'decorators-legacy'],
    ])
    return firstOf(ways, (plugins) => {
      const { program } = parse(text, {
        sourceType: /^\.m[jt]s$/.test(extension) ? 'module' : 'unambiguous',
        plugins: [...plugins, ...PROPOSALS],
        allowReturnOutsideFunction: true,
        attachComment: false,
        createParenthesizedExpressions: true,
        errorRecovery: true,
      })
      return program as Node
    })
  }
}
