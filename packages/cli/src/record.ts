// The record of a project's last build takes the place of tsc's .tsbuildinfo, under a version that
// is not tsc's. So neither of us takes the other's output for our own.
import { readFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { hash, type Fact } from './facts.ts'
import type { Project } from './toolchain.ts'

export interface BuildRecord {
  /** Stands for the project's list of files, which no single fact does. */
  roots: string
  inputs: Fact[]
  outputs: Fact[]
  hasErrors: boolean
  state?: string | undefined
}

export function rootsOf({ configFile, fileNames, recordFile }: Project): string {
  return hash([configFile, ...fileNames].map((path) => relative(recordFile, path)).join('\0'))
}

/** Paths are relative on the disk, so that a project can be moved or restored from a cache. */
function withPaths(record: BuildRecord, change: (path: string) => string): BuildRecord {
  const move = ([question, path, answer]: Fact): Fact => [question, change(path), answer]
  return { ...record, inputs: record.inputs.map(move), outputs: record.outputs.map(move) }
}

export function printRecord(file: string, version: string, record: BuildRecord): string {
  const tersetype = withPaths(record, (path) => relative(dirname(file), path))
  // Without `fileNames`, `tsc --build` does not look at the version for a composite project.
  return JSON.stringify({
    version,
    fileNames: [],
    seal: hash(JSON.stringify(tersetype)),
    tersetype,
  })
}

/** Undefined for one that is missing, damaged, tsc's or of another version. */
export function readRecord(file: string, version: string): BuildRecord | undefined {
  try {
    const found = JSON.parse(readFileSync(file, 'utf8')) as Record<string, unknown>
    const record = found['tersetype'] as BuildRecord
    if (found['version'] !== version || found['seal'] !== hash(JSON.stringify(record))) return
    return withPaths(record, (path) => resolve(dirname(file), path))
  } catch {
    return undefined
  }
}
