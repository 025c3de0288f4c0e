/** The keys of the wide exact shape, all of numbers. */
export const COLUMNS =
  'id owner group size links mode blocks device read written created flags'.split(' ')

/** An object with those keys, each with this value. */
export const fieldsOf = (value) => Object.fromEntries(COLUMNS.map((key) => [key, value]))
