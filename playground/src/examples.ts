import type { State } from './state.ts'

/** The page opens with the first. */
export const EXAMPLES: (State & { title: string })[] = [
  {
    title: 'User',
    expression: '{name: s(1..), age?: i(0..), role: "admin"|"guest"}',
    value: '{\n  "name": "Ann",\n  "age": -1,\n  "role": "root"\n}',
  },
  { title: 'List', expression: 'a<s|n>', value: '["a", 7, null]' },
  { title: 'Port', expression: 'i(1..65535)', value: '8080' },
  {
    title: 'Order',
    expression: String.raw`{
  id: i(1..),
  status: "new" | "paid" | "sent",
  items: a<{sku: /^[A-Z]{2}-\d{4}$/, qty: i(1..99)}>
}`,
    value: '{\n  "id": 41,\n  "status": "paid",\n  "items": [{ "sku": "AB-1234", "qty": 2 }]\n}',
  },
  {
    title: 'Tagged union',
    expression: '{is: "circle", radius: n(>0)} |\n{is: "square", side: n(>0)}',
    value: '{ "is": "square", "radius": 2 }',
  },
  {
    title: 'Exact keys',
    expression: 'exact {username: s, password: s(8..)}',
    value: '{\n  "username": { "$ne": "" },\n  "password": "correct horse",\n  "admin": true\n}',
  },
  { title: 'Tuple', expression: '[s, n...]', value: '["sum", 1, 2, 3]' },
  {
    title: 'TypeScript',
    expression: `export type Role = 'admin' | 'guest';

interface Person {
  /** As on the badge. */
  name: string;
  tags?: string[];
}

export interface Employee extends Person {
  role: Role;
  reports: Employee[];
}`,
    value:
      '{\n  "name": "Ann",\n  "role": "admin",\n  "reports": [{ "name": "Bob", "role": "root", "reports": [] }]\n}',
  },
  {
    title: 'Names',
    expression: `const MAX = 40
type Address = {city: s(1..MAX), zip: /^\\d{5}$/}
type User = {id: uuid, name: s(1..MAX), home?: Address}
type Patch = Partial<Omit<User, "id">>`,
    value: '{ "home": { "city": "Oslo", "zip": "0150" } }',
  },
  {
    title: 'Query',
    expression: '~{page: i(1..) = 1, tags: s[] = [], since?: d, q: s |> trim = ""}',
    value: '?page=2&tags=red&since=2026-03-04&utm_source=mail',
  },
  {
    title: 'Form',
    expression: '{\n  mail: email @ "Enter your email",\n  password: s(8..),\n  age: i(18..)\n}',
    value: '{ "mail": "ann", "password": "short" }',
    forPeople: true,
  },
  { title: 'Mistakes', expression: '{name: strng, age: i(99..0)}', value: '{ "name": "Ann" }' },
]
