import type { Issue } from 'tersetype'

/** The first message for each field. */
export function messagesByField(issues: Issue[]): Map<string, string> {
  return new Map(issues.map(({ path, message }) => [String(path[0]), message] as const).reverse())
}
