// `import 'tersetype/jit'`
import { install } from './install.ts'

install({
  // To generate a guard takes as long as some hundreds of interpreted checks.
  interpretedCalls: 100,
  // The interpreter gives the same results, so a check that cannot be generated stays with it.
  onFailure() {},
})
