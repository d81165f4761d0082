import type { EasternTime, IsoDate } from '@/lib/core/dates'

export interface FileNameFacts {
  routingNumber: string
  date: IsoDate
  time: EasternTime
  modifier: string
}

export const USUAL_FILE_NAME = '{routing}-{yyyy}-{mm}-{dd}-{modifier}.ach'

const PATTERN_CHARS = 80
const PLACEHOLDER = /\{[^{}]*\}/g

const PLACEHOLDERS = new Map<string, (facts: FileNameFacts) => string>([
  ['{routing}', ({ routingNumber }) => routingNumber],
  ['{yyyy}', ({ date }) => date.slice(0, 4)],
  ['{yy}', ({ date }) => date.slice(2, 4)],
  ['{mm}', ({ date }) => date.slice(5, 7)],
  ['{dd}', ({ date }) => date.slice(8)],
  ['{time}', ({ time }) => time.replace(':', '')],
  ['{modifier}', ({ modifier }) => modifier],
])

export const FILE_NAME_PLACEHOLDERS = [...PLACEHOLDERS.keys()]

/** A bank never has two files with one date and modifier, so a name that holds both never repeats. */
const NEEDED = [['{yyyy}', '{yy}'], ['{mm}'], ['{dd}'], ['{modifier}']]

/** Why a pattern could give an unsafe or a repeated name, if it could. */
export function faultInFileName(pattern: string): string | undefined {
  if (pattern.length > PATTERN_CHARS) return `Use at most ${PATTERN_CHARS} characters.`
  const unknown = pattern.match(PLACEHOLDER)?.find((name) => !PLACEHOLDERS.has(name))
  if (unknown) return `${unknown} stands for nothing. Use ${FILE_NAME_PLACEHOLDERS.join(', ')}.`
  if (!/^[0-9A-Za-z]+([._-]+[0-9A-Za-z]+)*$/.test(pattern.replace(PLACEHOLDER, '0')))
    return 'Use only letters, digits, dots, hyphens and underscores, with a letter or a digit at each end.'
  const missing = NEEDED.filter((names) => !names.some((name) => pattern.includes(name)))
  if (missing.length === 0) return undefined
  return `Add ${missing.map(([name]) => name).join(', ')}, so that no two files get the same name.`
}

/** The name that a bank file downloads under. The pattern has passed `faultInFileName`. */
export function bankFileName(pattern: string | null, facts: FileNameFacts): string {
  return (pattern ?? USUAL_FILE_NAME).replace(PLACEHOLDER, (name) => PLACEHOLDERS.get(name)!(facts))
}
