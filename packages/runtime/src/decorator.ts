export { params as t } from './api/params.ts'
export type { ParamsFunction } from './types/api.ts'
