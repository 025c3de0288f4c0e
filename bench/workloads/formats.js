import { parsed, spoiled } from './inputs.js'

const hex = (seed, length) =>
  Array.from({ length }, (_, j) => ((seed * 7 + j * j * 3) % 16).toString(16)).join('')
const two = (n) => String(n).padStart(2, '0')

const makeAccount = (i) =>
  parsed({
    email: `${['ada', 'grace.hopper', 'alan+news', 'k_johnson'][i % 4]}${i}@mail${i % 7}.example.com`,
    id: `${hex(i, 8)}-${hex(i + 1, 4)}-4${hex(i + 2, 3)}-a${hex(i + 3, 3)}-${hex(i + 4, 12)}`,
    seen: `2025-${two(1 + (i % 12))}-${two(1 + (i % 28))}T${two(i % 24)}:${two(i % 60)}:07${i % 2 ? '.250Z' : '+02:00'}`,
    site: `https://www.example.org/people/${i}${i % 3 ? '' : '?tab=posts#latest'}`,
  })

export const formats = {
  name: 'formats',
  file: 'formats',
  expression: '{email: email, id: uuid, seen: datetime, site: url}',
  input: 'an account with four formats',
  make: makeAccount,
  // Only what every peer refuses. The page says where one is looser than tersetype.
  invalid: () => [
    null,
    ...spoiled(makeAccount, [
      ['email', 'ada.example.com'],
      ['email', 'ada@@example.com'],
      ['id', '0f8fad5b-d9cb-469f-a165-70867728950'],
      ['id', '0f8fad5b-d9cb-469f-a165-70867728950g'],
      ['seen', '2025-13-01T10:00:00Z'],
      ['seen', '2025-01-01T10:61:00Z'],
      ['site', 'example.org'],
      ['site', 1],
    ]),
  ],
}
