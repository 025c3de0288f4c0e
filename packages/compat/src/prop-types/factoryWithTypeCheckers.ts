export { default } from './factory.ts'
