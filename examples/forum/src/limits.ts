export const MAX_NAME = 40
export const ROLES = ['admin', 'member'] as const
