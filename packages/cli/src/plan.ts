import { existsSync } from 'node:fs'
import { referencedProject } from './find-project.ts'
import { nameOf } from './name-of.ts'
import { Refusal } from './refusal.ts'
import type { Request } from './request.ts'
import type { Project, Toolchain } from './toolchain.ts'

/** The projects to build. Under `--build` each comes after those that it refers to. */
export function planFor({ flags, projects }: Request, toolchain: Toolchain): Project[] {
  const done = new Map<string, Project>()

  function visit(file: string, trail: string[], mayBeCircular: boolean): void {
    if (done.has(file) || (mayBeCircular && trail.includes(file))) return
    if (trail.includes(file)) {
      const circle = [...trail.slice(trail.indexOf(file)), file].map(nameOf).join(' -> ')
      throw new Refusal(`The project references form a circle: ${circle}.`)
    }
    if (!existsSync(file)) {
      const from = trail.length > 0 ? `, which ${nameOf(trail.at(-1)!)} refers to` : ''
      throw new Refusal(`There is no file ${nameOf(file)}${from}.`)
    }
    const project = toolchain.read(file)
    for (const { path, circular } of (flags.has('build') && project.references) || []) {
      visit(referencedProject(path), [...trail, file], mayBeCircular || !!circular)
    }
    done.set(file, project)
  }

  for (const file of projects) visit(file, [], false)
  return [...done.values()]
}
