export { params as default } from '../../../runtime/src/params.ts'
