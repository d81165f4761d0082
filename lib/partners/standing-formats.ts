export const STANDING_FORMATS = ['x12-820', 'csv', 'json'] as const
