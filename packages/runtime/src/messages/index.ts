export { english } from './english.ts'
export type { Issue } from '../types/api.ts'
