import createApiCheck from 'api-check'

const check = createApiCheck()

const api = [
  check.shape({
    title: check.string,
    count: check.number.optional,
    size: check.oneOf(['small', 'large']),
    id: check.oneOfType([check.string, check.number]),
    tags: check.arrayOf(check.string),
    author: check.shape({ name: check.string, admin: check.bool }),
  }),
  check.func,
]

export const apiCheck = (args) => check.throw(api, args)
