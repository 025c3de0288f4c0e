// A core that is shared with another's work runs at about half speed, for seconds on end. A fixed
// loop shows when that is so.
const CELLS = Int32Array.from({ length: 256 }, (_, i) => i)

/** Its sums do not wait for each other, so it needs the whole core, as a check does. */
function spin() {
  let [a, b, c, d] = [0, 0, 0, 0]
  for (let i = 0; i < 40_000; i++) {
    a = (a + CELLS[i & 255]) | 0
    b ^= CELLS[(i + 1) & 255]
    c = (c - CELLS[(i + 2) & 255]) | 0
    d |= CELLS[(i + 3) & 255]
  }
  CELLS[0] = a ^ b ^ c ^ d
}

/** The milliseconds that the fixed loop takes just now. */
export function pace() {
  const start = performance.now()
  spin()
  return performance.now() - start
}
