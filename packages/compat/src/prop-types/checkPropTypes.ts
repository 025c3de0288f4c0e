export { checkPropTypes as default } from './check-prop-types.ts'
