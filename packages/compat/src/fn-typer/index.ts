export { fnTyper as default } from '../../../runtime/src/api/fn-typer.ts'
