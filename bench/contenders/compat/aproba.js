import validate from 'aproba'

function read(path, size, callback) {
  validate('SNF', arguments)
  return size ? callback : path
}

function open(path) {
  validate('SOF|SF', arguments)
  return path
}

export const plain = (args) => read(args[0], args[1], args[2])

export const overloaded = (args) =>
  args.length === 2 ? open(args[0], args[1]) : open(args[0], args[1], args[2])
