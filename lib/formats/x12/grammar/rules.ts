/** The first six characters of GS08 as a number: 4010 for `004010VICS`. */
export type Release = number

export type Codes = Readonly<Record<string, string>>

export interface ElementRule {
  /** In plain words, to follow "the". */
  name: string
  /** Text, code, decimal, whole number, cents with no point, date, time. */
  type: 'AN' | 'ID' | 'R' | 'N0' | 'N2' | 'DT' | 'TM'
  min: number
  /** In 004010. */
  max: number
  /** Other maximums, each with the release that it holds from, oldest first. */
  maxFrom?: readonly (readonly [Release, number])[]
  isRequired: boolean
  /** A wrong value could change what is paid, so it is an error rather than a warning. */
  isCritical: boolean
  /** A name or a description, which a writer may shorten. */
  isProse: boolean
  /** Never quoted in a message or an acknowledgment. */
  isSecret: boolean
  /** Meanings of the common codes. Others are allowed unless the list `isClosed`. */
  codes?: Codes
  isClosed: boolean
}

export interface SegmentRule {
  name: string
  /** Element 01 comes first. */
  elements: readonly ElementRule[]
  /** Where the standard defines more elements than are described here. */
  maxElements?: number
  /** `[a, b]`: if element a is present, b must be too. */
  needs?: readonly (readonly [number, number])[]
  /** A misplaced or overfull one could change what is paid. */
  isCritical?: boolean
}

type Traits = Partial<Omit<ElementRule, 'name' | 'type' | 'min' | 'max'>>

export const REQUIRED = { isRequired: true }
export const CRITICAL = { isCritical: true }
export const SECRET = { isSecret: true }

export function element(
  name: string,
  type: ElementRule['type'],
  min: number,
  max: number,
  traits: Traits = {},
): ElementRule {
  // Every rule has every key, so that the code that checks millions of elements sees one shape.
  const flags = { isRequired: false, isCritical: false, isProse: false, isSecret: false, isClosed: false }
  return { name, type, min, max, maxFrom: undefined, codes: undefined, ...flags, ...traits }
}

export function code(name: string, min: number, max: number, codes?: Codes, traits?: Traits): ElementRule {
  return element(name, 'ID', min, max, { codes, ...traits })
}

export function prose(name: string, max: number, traits?: Traits): ElementRule {
  return element(name, 'AN', 1, max, { isProse: true, ...traits })
}

export function amount(name: string, traits?: Traits): ElementRule {
  const maxFrom = [[0, 15], [4010, 18]] as const // prettier-ignore
  return element(name, 'R', 1, 18, { maxFrom, ...traits })
}

export function reference(name: string, traits?: Traits): ElementRule {
  return element(name, 'AN', 1, 30, { maxFrom: [[5010, 50]], ...traits })
}

/** Six-digit dates turn up under every release, so the length tells the form. */
export function date(name: string, traits?: Traits): ElementRule {
  return element(name, 'DT', 6, 8, traits)
}

export function time(name: string, traits?: Traits): ElementRule {
  return element(name, 'TM', 4, 8, traits)
}

/** Both or neither. */
export function paired(first: number, second: number): [number, number][] {
  return [[first, second], [second, first]] // prettier-ignore
}

export function maxLength(rule: ElementRule, release: Release): number {
  let max = rule.max
  if (rule.maxFrom) for (const step of rule.maxFrom) if (release >= step[0]) max = step[1]
  return max
}
