// `import 'tersetype/jit'`
import { install } from './install.ts'

install({
  // A few calls tell a busy check, whose values may be large. The bar rises with each guard, so that
  // a program which keeps making new checks spends ever less of its time on generating them.
  interpretedCalls: (generated) => 16 + (generated >> 3),
  // The interpreter gives the same results, so a check that cannot be generated stays with it.
  onFailure() {},
})
