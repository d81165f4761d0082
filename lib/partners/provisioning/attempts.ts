import { invalid, isAppError } from '@/lib/core/app-error'
import { ProblemList, type Problem } from '@/lib/core/problems'

/** Runs steps to the end and gathers their refusals, so that a file's problems are reported together. */
export class Attempts {
  private readonly problems = new ProblemList()

  report(problems: Iterable<Problem>): void {
    this.problems.addAll(problems)
  }

  /** A step's own locations are field names. They are reported under its place in the file. */
  async at<T>(place: string, step: () => Promise<T>): Promise<T | undefined> {
    try {
      return await step()
    } catch (error) {
      if (!isAppError(error) || error.kind !== 'invalid') throw error
      this.report(error.problems.map((problem) => ({ ...problem, location: `${place}.${problem.location}` })))
      return undefined
    }
  }

  throwIfRefused(): void {
    if (this.problems.hasErrors) throw invalid(this.problems.toArray())
  }
}
