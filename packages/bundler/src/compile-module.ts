// What every bundler's adapter does with a module.
import { readFileSync } from 'node:fs'
import { readOptions, type Options } from '../../compiler/src/options.ts'
import { mayImportUs } from '../../compiler/src/source/compile-file.ts'
import { isSelectedInBundle } from '../../plugin/src/selection.ts'
import type { Module } from './module-id.ts'
import { rewrite, type Host, type Rewritten } from './rewrite.ts'

/** The plugin options as a user writes them. */
export type PluginOptions = Partial<Options>

/** One plugin in one build. An adapter fills it in as it learns the bundler's configuration. */
export interface Build extends Pick<Host, 'context' | 'lowering'> {
  options: Options
  /** The project's folder. */
  root: string
}

export function buildWith(options: PluginOptions | undefined): Build {
  return { options: readOptions(options), root: process.cwd() }
}

/** The text of a file, if there is such a file. */
export function readText(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return undefined
  }
}

export function takes({ options, root }: Build, { path }: Module): boolean {
  return isSelectedInBundle(options, path, root)
}

/** Gives undefined where nothing changes, and throws the module's mistakes. */
export function compileModule(build: Build, module: Module, text: string): Rewritten | undefined {
  if (!mayImportUs(text, build.options) || !takes(build, module)) return undefined
  const { path, extension } = module
  return rewrite(text, path, build.options, extension, { ...build, written: () => readText(path) })
}
