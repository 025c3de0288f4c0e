import { type } from 'tersetype'

export const Address = type('{city: s(1..), zip: /^\\d{5}$/}')
