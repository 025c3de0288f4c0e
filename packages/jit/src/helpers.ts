// All that compiled code can import. As a namespace of this package, it adds nothing to the runtime.
export * from '../../runtime/src/internal.ts'
