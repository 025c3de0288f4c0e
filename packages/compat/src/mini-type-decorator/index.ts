export { params as default } from '../../../runtime/src/api/params.ts'
