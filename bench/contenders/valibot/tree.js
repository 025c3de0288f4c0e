import * as v from 'valibot'

const Tree = v.object({
  id: v.pipe(v.number(), v.integer(), v.minValue(1)),
  label: v.string(),
  children: v.array(v.lazy(() => Tree)),
})

export const tree = (x) => (v.is(Tree, x) ? x : v.parse(Tree, x))
