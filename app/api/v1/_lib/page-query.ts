import { z } from 'zod'
import { LIMITS } from '@/lib/core/limits'

export const pageQuery = z.object({
  limit: z.coerce.number().int().min(1).max(LIMITS.pageSize).optional(),
  after: z.string().max(200).optional(),
})
