// What `~` makes of text. A reader only converts: the check that follows it gives the verdict.
export { readDate } from './date.ts'
export { isEntries, readEntries, readList, withEntry } from './entries.ts'
export { readBigint, readInteger, readNumber } from './numbers.ts'
export { readBlank, readBoolean, readJson } from './words.ts'
