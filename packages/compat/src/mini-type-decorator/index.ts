export { params as default } from '../../../runtime/src/index.ts'
