import { pathToFileURL } from 'node:url'
import type * as Ast from 'typescript-7/ast'
import type * as Fs from 'typescript-7/fs'
import type * as Sync from 'typescript-7/sync'
import type { TypeScript } from '../../transformer/src/typescript.ts'

/** The parts of TypeScript 7 that the build uses. */
export interface Native {
  sync: typeof Sync
  fs: typeof Fs
  /** Enough of TypeScript 6's interface for the transformer to read a tree, not to change one. */
  ts: TypeScript
}

/** Version 7 has the same tree as 6, and nearly the same names for what reads it. */
function asClassic(ast: typeof Ast): TypeScript {
  const classic = {
    ...ast,
    isClassLike: ast.isClassLikeDeclaration,
    forEachChild: <T>(node: Ast.Node, visit: (child: Ast.Node) => T): T | undefined =>
      node.forEachChild(visit),
  }
  return classic as unknown as TypeScript
}

export async function loadNative(require: NodeJS.Require): Promise<Native> {
  const load = <T>(name: string): Promise<T> =>
    import(pathToFileURL(require.resolve(`typescript/${name}`)).href)
  const [sync, fs, ast] = await Promise.all([
    load<typeof Sync>('sync'),
    load<typeof Fs>('fs'),
    load<typeof Ast>('ast'),
  ])
  return { sync, fs, ts: asClassic(ast) }
}
