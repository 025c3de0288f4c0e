/** Shows what is being measured: on one line in a terminal, line by line in a log. */
export function progress(text) {
  const line = `[${Math.round(process.uptime())} s] ${text}`
  process.stderr.write(process.stderr.isTTY ? `\r\x1b[K${line}` : `${line}\n`)
}

export function clearProgress() {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K')
}
