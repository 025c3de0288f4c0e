export default function has(owner: object, key: PropertyKey): boolean {
  return Object.hasOwn(owner, key)
}
