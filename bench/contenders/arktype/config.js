import { configure } from 'arktype/config'

// Spares arktype tests that `n` does not make. It has to run before arktype itself is imported.
configure({ numberAllowsNaN: true, numberAllowsInfinity: true })
