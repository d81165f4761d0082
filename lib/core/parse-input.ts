import type { z } from 'zod'
import { invalid } from './app-error'
import { errorAt } from './problems'

/** Checks a use case's input. Each problem's location is its field's path, such as `lines.2.invoice`. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input)
  if (result.success) return result.data
  throw invalid(
    result.error.issues.map(({ path, message }) =>
      errorAt(path.join('.') || 'body', 'invalid_field', message),
    ),
  )
}
