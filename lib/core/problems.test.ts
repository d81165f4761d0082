import { expect, test } from 'vitest'
import { LIMITS } from './limits'
import { errorAt, ProblemList, warningAt } from './problems'

const error = errorAt('row 2', 'unreadable_amount', 'The amount cannot be read.')
const warning = warningAt('row 3', 'date_moved', 'The date moved.')

test('problems keep their order, and only errors count as errors', () => {
  const list = new ProblemList()
  list.add(warning)
  expect(list.hasErrors).toBe(false)
  list.add(error)
  expect(list.hasErrors).toBe(true)
  expect(list.toArray()).toEqual([warning, error])
})

test('a flood of warnings does not hide an error, and what is left out is counted', () => {
  const list = new ProblemList()
  list.addAll(Array(LIMITS.problemsReported + 1500).fill(warning))
  list.add(error)
  const problems = list.toArray()
  expect(problems).toHaveLength(LIMITS.problemsReported + 2)
  expect(problems.at(-2)).toEqual(error)
  expect(problems.at(-1)).toMatchObject({
    code: 'too_many_problems',
    message: expect.stringMatching(/^1,500 more/),
  })
})
