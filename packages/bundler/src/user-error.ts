/** Hosts print an error's stack, and the frames of ours and Babel's tell the user nothing. */
export function withoutFrames(error: Error): Error {
  return Object.assign(error, { stack: `${error.name}: ${error.message}` })
}

/** What Babel threw, tidied if it is a mistake in the user's file. */
export function asUserError(error: unknown, fileName: string): unknown {
  if (!(error instanceof SyntaxError)) return error
  // Babel puts the file's name before each message, and ours start with it already.
  error.message = error.message.replace(`${fileName}: ${fileName}:`, () => `${fileName}:`)
  return withoutFrames(error)
}
