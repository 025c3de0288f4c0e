// A bundler does not tell what it will do with decorators. They all go by the tsconfig.
import { getTsconfig, parseTsconfig, type TsConfigJsonResolved } from 'get-tsconfig'
import { dirname, join, resolve } from 'node:path'
import type { Lowering } from '../../compiler/src/source/lowering.ts'

/** The nearest tsconfig, and those that it refers to: one of those may be the file's own. */
function configsFor(path: string): TsConfigJsonResolved[] {
  const nearest = getTsconfig(dirname(path))
  if (!nearest) return []
  const others = (nearest.config.references ?? []).flatMap((reference) => {
    const target = resolve(dirname(nearest.path), reference.path)
    try {
      return parseTsconfig(target.endsWith('.json') ? target : join(target, 'tsconfig.json'))
    } catch {
      return []
    }
  })
  return [nearest.config, ...others]
}

/** `known` is what the bundler's own configuration says. */
export function loweringFor(path: string, extension: string, known: Partial<Lowering>): Lowering {
  let configs: TsConfigJsonResolved[] = []
  try {
    configs = configsFor(path)
  } catch {
    // A broken tsconfig is for the bundler to report, if it reads it at all.
  }
  const isAsked = configs.some(({ compilerOptions }) => compilerOptions?.emitDecoratorMetadata)
  const emitsMetadata = extension.includes('ts') && (isAsked || !!known.emitsMetadata)
  // Vite lowers no others.
  const isLegacy = configs.some(({ compilerOptions }) => compilerOptions?.experimentalDecorators)
  const isCounted = extension.includes('ts') && isLegacy && !!known.isCounted
  // A loader may have its own settings, so only what holds for both flavours is done.
  return { ...known, flavour: undefined, emitsMetadata, isCounted }
}
