import { Example } from './example.js'

function attempt(...args: ConstructorParameters<typeof Example>): void {
  try {
    console.log(`Accepted an example of age ${new Example(...args).age}`)
  } catch (error) {
    console.log(`Rejected: ${(error as Error).message}`)
  }
}

const store = new Map([[() => {}, /a/]])

attempt(27, [1, 'a'], ['beep'], store, { a: true })
attempt('bad', [1, 'a'], ['beep'], store)
attempt(27, [true], ['beep'], store)
attempt(27, [1, 'a'], ['BEEP'], store)
attempt(27, [1, 'a'], ['beep'], new Map([['a', /a/]]))
attempt(27, [1, 'a'], ['beep'], store, { a: 0 })
