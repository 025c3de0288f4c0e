import type * as Babel from '@babel/core'

type ParserPlugins = NonNullable<Babel.ParserOptions['plugins']>
type SourceType = Babel.ParserOptions['sourceType']

const proposals: ParserPlugins = [
  'decorators',
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'explicitResourceManagement',
  'sourcePhaseImports',
]

/** Babel objects to these, but reads them rightly, and the bundler may accept them. */
const overlooked = new Set([
  // Which flavour of decorator a project uses is not known here. The standard grammar reads both.
  'UnsupportedParameterDecorator',
  'ImportAttributesUseAssert',
  // In TypeScript the name may be declared in another file.
  'ModuleExportUndefined',
])

/** Reads a file that some other tool will compile. The extension says what syntax it has. */
export async function parse(
  babel: typeof Babel,
  text: string,
  extension: string,
  options: Babel.TransformOptions,
): Promise<Babel.types.File> {
  const plugins = [...dialectOf(text, extension), ...proposals]

  async function parseAs(sourceType: SourceType): Promise<Babel.types.File> {
    const parserOpts = {
      sourceType,
      plugins,
      allowReturnOutsideFunction: true,
      errorRecovery: true,
    }
    const ast = (await babel.parseAsync(text, { ...options, parserOpts }))!
    const { errors } = ast as { errors?: (Error & { reasonCode: string })[] }
    const mistake = errors?.find((error) => !overlooked.has(error.reasonCode))
    if (!mistake) return ast
    // While it recovers from errors, "unambiguous" holds a script to the rules of a module.
    if (sourceType === 'unambiguous' && ast.program.sourceType === 'script')
      return parseAs('script')
    throw new SyntaxError(`${options.filename}: ${mistake.message}`)
  }

  return parseAs(extension === '.mjs' || extension === '.mts' ? 'module' : 'unambiguous')
}

function dialectOf(text: string, extension: string): ParserPlugins {
  if (extension === '.tsx') return ['typescript', 'jsx']
  if (extension.endsWith('ts')) return ['typescript']
  return text.includes('@flow') ? ['flow', 'jsx'] : ['jsx']
}
