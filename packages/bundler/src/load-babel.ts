import type * as Babel from '@babel/core'
import { withoutFrames } from './user-error.ts'

/** `@babel/core` is an optional peer, and version 8 can only be imported, so it is loaded late. */
export async function loadBabel(): Promise<typeof Babel> {
  try {
    return await import('@babel/core')
  } catch (error) {
    if (!isBabelMissing(error)) throw error
  }
  // Thrown without its cause, which hosts would print as a second error.
  throw withoutFrames(
    new Error(
      'tersetype needs @babel/core to compile checks here: run "npm install --save-dev @babel/core".',
    ),
  )
}

function isBabelMissing(error: unknown): boolean {
  const { code, message } = error as NodeJS.ErrnoException
  return code === 'ERR_MODULE_NOT_FOUND' && message.includes("'@babel/core'")
}
