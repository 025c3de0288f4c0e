import type * as ts from 'typescript'

/** The copy of TypeScript that runs the build. */
export type TypeScript = typeof ts
