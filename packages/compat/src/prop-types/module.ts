/** The shape of the original's module: its members, and itself as `PropTypes`. */
export type Module<Members> = Members & { PropTypes: Module<Members> }

export function moduleOf<Members extends object>(members: Members): Module<Members> {
  const module = { ...members } as Module<Members>
  module.PropTypes = module
  return module
}
