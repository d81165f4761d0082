import type { Problem, ProblemList } from '@/lib/core/problems'
import { cleanText } from '@/lib/core/text'

/** A message can quote a file's own bytes, and Postgres refuses a NUL even inside JSON. */
export function storableProblems(problems: ProblemList): Problem[] {
  return problems.toArray().map((problem) => ({
    ...problem,
    message: cleanText(problem.message),
    location: cleanText(problem.location),
  }))
}
