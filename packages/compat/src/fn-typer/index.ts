export { fnTyper as default } from '../../../runtime/src/fn-typer.ts'
