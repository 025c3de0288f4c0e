import type { ParserOptions } from '@babel/core'

type ParserPlugins = NonNullable<ParserOptions['plugins']>

const proposals: ParserPlugins = [
  'decorators',
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'explicitResourceManagement',
  'sourcePhaseImports',
]

/** What Babel must know to read a file that some other tool will compile. */
export function parserOptionsFor(text: string, extension: string): ParserOptions {
  return {
    sourceType: sourceTypeOf(extension),
    allowReturnOutsideFunction: true,
    plugins: [...dialectOf(text, extension), ...proposals],
    errorRecovery: true,
  }
}

/**
 * Babel has one grammar for each flavour of decorator, and which flavour a project uses is not
 * known here. The standard grammar reads both, once its objection to parameter decorators is
 * overlooked.
 */
export function firstSyntaxError(ast: object): Error | undefined {
  const { errors } = ast as { errors?: (Error & { reasonCode: string })[] }
  return errors?.find((error) => error.reasonCode !== 'UnsupportedParameterDecorator')
}

function sourceTypeOf(extension: string): ParserOptions['sourceType'] {
  return extension === '.mjs' || extension === '.mts' ? 'module' : 'unambiguous'
}

function dialectOf(text: string, extension: string): ParserPlugins {
  if (extension === '.tsx') return ['typescript', 'jsx']
  if (extension.endsWith('ts')) return ['typescript']
  return text.includes('@flow') ? ['flow', 'jsx'] : ['jsx']
}
