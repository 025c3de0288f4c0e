import { Compile } from 'typebox/schema'
import * as schemas from '../json-schema/five.js'

const Scalar = Compile(schemas.scalar)
const List = Compile(schemas.list)
const Dict = Compile(schemas.dict)
const Moltar = Compile(schemas.object)
const Order = Compile(schemas.order)

export const scalar = (v) => Scalar.Parse(v)
export const list = (v) => List.Parse(v)
export const dict = (v) => Dict.Parse(v)
export const object = (v) => Moltar.Parse(v)
export const order = (v) => Order.Parse(v)
