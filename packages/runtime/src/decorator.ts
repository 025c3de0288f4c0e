export { params as t } from './api/params.ts'
