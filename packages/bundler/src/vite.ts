import { createVitePlugin } from 'unplugin'
import { readOptions } from '../../compiler/src/options.ts'
import { componentsPlugin, scriptsPlugin, type PluginOptions } from './plugin.ts'

// The dev server scans the sources as written, so it would meet this import late, and reload.
const config = { optimizeDeps: { include: ['tersetype/internal'] } }

interface ResolvedConfig {
  oxc?: false | { decorator?: { emitDecoratorMetadata?: boolean } }
}

interface VitestContext {
  vitest: { config: { coverage?: { enabled?: boolean } } }
}

/** Compiles tersetype's checks in Vite's build, its dev server and Vitest. */
export default function tersetype(options: PluginOptions = {}): { name: string }[] {
  const settings = readOptions(options)
  const lowering = { emitsMetadata: false, isCounted: false }
  const vite = {
    config: (): object => config,
    configureVitest({ vitest }: VitestContext): void {
      lowering.isCounted = !!vitest.config.coverage?.enabled
    },
    configResolved({ oxc }: ResolvedConfig): void {
      lowering.emitsMetadata = !!oxc && !!oxc.decorator?.emitDecoratorMetadata
    },
  }
  return [{ ...scriptsPlugin(settings, lowering), vite }, componentsPlugin(settings)].flatMap(
    (definition) => createVitePlugin(() => definition)(),
  )
}
