import { resolve } from 'node:path'
import { buildWith, type PluginOptions } from './compile-module.ts'
import { pluginsFor, withOrder } from './hooks.ts'

interface InputOptions {
  cwd?: string
  transform?: { decorator?: { emitDecoratorMetadata?: boolean } }
}

/** Compiles tersetype's checks in Rolldown and tsdown, with the parser that they bring. */
export default function tersetype(options?: PluginOptions): { name: string }[] {
  const build = buildWith(options)
  const [early, late] = pluginsFor(build)
  early['options'] = ({ cwd = '.', transform }: InputOptions): void => {
    build.root = resolve(cwd)
    build.lowering = { emitsMetadata: !!transform?.decorator?.emitDecoratorMetadata }
  }
  return [early, late].map(withOrder)
}
