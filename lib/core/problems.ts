import { LIMITS } from './limits'

/** Something wrong with input. The message gives the cause and the remedy, in plain words. */
export interface Problem {
  severity: 'error' | 'warning'
  /** Stable and snake_case, for programs. */
  code: string
  /** Never holds an account number: problems are stored in the clear. */
  message: string
  /** For people: `row 7, column Amount` or `segment 12, BPR02`. */
  location: string
}

export function errorAt(location: string, code: string, message: string): Problem {
  return { severity: 'error', code, message, location }
}

export function warningAt(location: string, code: string, message: string): Problem {
  return { severity: 'warning', code, message, location }
}

export function isError(problem: Problem): boolean {
  return problem.severity === 'error'
}

/** Collects problems up to the limit. Errors and warnings are capped apart, so neither hides the other. */
export class ProblemList {
  private readonly kept: Problem[] = []
  private readonly counts = { error: 0, warning: 0 }

  add(problem: Problem): void {
    if (++this.counts[problem.severity] <= LIMITS.problemsReported) this.kept.push(problem)
  }

  addAll(problems: Iterable<Problem>): void {
    for (const problem of problems) this.add(problem)
  }

  /** For problems that matter more than those already listed. They are kept even if the list is full. */
  putFirst(problems: readonly Problem[]): void {
    for (const { severity } of problems) this.counts[severity]++
    this.kept.unshift(...problems)
  }

  get hasErrors(): boolean {
    return this.counts.error > 0
  }

  toArray(): Problem[] {
    const omitted = this.counts.error + this.counts.warning - this.kept.length
    if (omitted === 0) return [...this.kept]
    const message = `${omitted.toLocaleString('en-US')} more problems are not listed. Correct these and check the file again.`
    return [...this.kept, warningAt('file', 'too_many_problems', message)]
  }
}
