import type { BabelFileResult, TransformOptions } from '@babel/core'
import { extname } from 'node:path'
import babelPlugin from '../../babel-plugin/src/index.ts'
import { mentionsEntryPoint } from '../../compiler/src/entry-points.ts'
import type { Options } from '../../compiler/src/options.ts'
import { loadBabel } from './load-babel.ts'
import { parse } from './parse.ts'
import { asUserError } from './user-error.ts'

export interface Rewritten {
  code: string
  /** From `code` to the text that was given, whose name in `sources` is the file name. */
  map: NonNullable<BabelFileResult['map']>
}

/**
 * Compiles the checks in one file. Types, JSX, decorators and module syntax stay as they are, and
 * the user's Babel configuration is not read. A file that names no entry point is not even parsed,
 * and gives undefined. Mistakes reject, as one error with a code frame for each.
 */
export async function rewrite(
  text: string,
  fileName: string,
  options: Options,
  extension: string = extname(fileName),
): Promise<Rewritten | undefined> {
  if (!mentionsEntryPoint(text, options)) return undefined
  const babel = await loadBabel()
  const isolated: TransformOptions = {
    filename: fileName,
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
  }

  try {
    const ast = await parse(babel, text, extension, isolated)
    const { code, map } = (await babel.transformFromAstAsync(ast, text, {
      ...isolated,
      plugins: [[babelPlugin, options]],
      cloneInputAst: false,
      compact: false,
      sourceMaps: true,
      sourceFileName: fileName,
      // The host joins our map to those of earlier steps. Babel's types lack this documented value.
      inputSourceMap: false as never,
    }))!
    return { code: code!, map: map! }
  } catch (error) {
    throw asUserError(error, fileName)
  }
}
