export { SECRET as default } from '../../core/react/secret.ts'
