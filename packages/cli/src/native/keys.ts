// TypeScript 7 checks and emits a whole project quickly. Compiling the checks is what takes time.
import type { EmitOutput, Program } from 'typescript-7/sync'
import type { Options } from '../../../compiler/src/options.ts'
import { fingerprintOf } from '../../../plugin/src/caches.ts'
import { hash, type Facts } from '../facts.ts'

/**
 * Gives for a source a key that changes whenever its compiled output may. What other files do to
 * it, through a const enum or an import that is dropped, shows in its output with no checks compiled.
 */
export function keysFor(
  program: Program,
  ours: Options,
  plain: EmitOutput,
  facts: Facts,
): (source: string) => string {
  const options = hash(JSON.stringify(program.getCompilerOptions()) + fingerprintOf(ours))
  const outputs = new Map<string | undefined, string[]>()
  for (const [path, { text, sourceFileName }] of plain.outputFiles) {
    outputs.set(sourceFileName, [...(outputs.get(sourceFileName) ?? []), hash(path + text)])
  }
  return (source) =>
    hash([options, source, facts.learn('text', source), outputs.get(source)?.sort()].join())
}
