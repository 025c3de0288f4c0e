/** For a library that takes no URLSearchParams: the quickest way to a plain object. */
export const fieldsOf = (params) => ({
  page: params.get('page') ?? undefined,
  size: params.get('size') ?? undefined,
  sort: params.get('sort') ?? undefined,
  open: params.get('open') ?? undefined,
  tags: params.getAll('tags'),
  q: params.get('q') ?? undefined,
})

/** The same, for a library that gives a default only to a key that is not there. */
export function presentFieldsOf(params) {
  const fields = { tags: params.getAll('tags') }
  let text
  if ((text = params.get('page')) !== null) fields.page = text
  if ((text = params.get('size')) !== null) fields.size = text
  if ((text = params.get('sort')) !== null) fields.sort = text
  if ((text = params.get('open')) !== null) fields.open = text
  if ((text = params.get('q')) !== null) fields.q = text
  return fields
}
