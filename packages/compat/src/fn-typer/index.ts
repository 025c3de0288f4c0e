export { fnTyper as default } from '../../../runtime/src/index.ts'
