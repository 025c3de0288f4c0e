export function isProduction(): boolean {
  // Bundlers replace this very expression and leave `process` undefined, so a `typeof process`
  // guard would make every browser build a development one.
  try {
    return process.env.NODE_ENV === 'production'
  } catch {
    return false
  }
}

export function warn(message: string): void {
  if (!isProduction()) console.error(`Warning: ${message}`)
}
