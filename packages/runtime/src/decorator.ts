export { params as t } from './params.ts'
