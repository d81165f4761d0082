import { errorAt, ProblemList, type Problem } from '@/lib/core/problems'
import { isRoutingNumber } from '@/lib/core/routing-number'
import { cleanText } from '@/lib/core/text'
import { FEDACH_FIELDS, RECORD_CHARS, USE_NEW_NUMBER, type FedAchField } from './layout'

export interface FedAchBank {
  routingNumber: string
  name: string
  city: string
  state: string
  /** Set when entries are to go to another number instead. */
  newRoutingNumber: string | null
}

const REMEDY = 'Download the file again, or correct the line.'

/** The directory's own characters are ASCII, but an editor may have saved it in any of these. */
function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    return Buffer.from(bytes).toString('latin1')
  }
}

function valueOf(line: string, { from, to }: FedAchField): string {
  return cleanText(line.slice(from - 1, to))
}

function placeOf(number: number, { from, to }: FedAchField): string {
  return `line ${number}, ${from === to ? `column ${from}` : `columns ${from}-${to}`}`
}

/** Only a line's first fault, since one slip moves every field after it. */
function checkLine(line: string, number: number): Problem | undefined {
  if (line.length > RECORD_CHARS || line.length < FEDACH_FIELDS.view.to) {
    const message = `A directory record has ${RECORD_CHARS} characters, of which the last five are blank, and this line has ${line.length}. ${REMEDY}`
    return errorAt(`line ${number}`, 'wrong_length', message)
  }
  for (const field of Object.values<FedAchField>(FEDACH_FIELDS)) {
    if (!field.rule || field.rule.pattern.test(valueOf(line, field))) continue
    const message = `The ${field.name} must be ${field.rule.expected}. ${REMEDY}`
    return errorAt(placeOf(number, field), 'invalid_field', message)
  }
  const { routingNumber, newRoutingNumber } = FEDACH_FIELDS
  const wrong = (isReplaced(line) ? [routingNumber, newRoutingNumber] : [routingNumber]).find(
    (field) => !isRoutingNumber(valueOf(line, field)),
  )
  if (!wrong) return undefined
  const message = `The ${wrong.name} ${valueOf(line, wrong)} is not a valid one: its last digit must check the others. ${REMEDY}`
  return errorAt(placeOf(number, wrong), 'invalid_routing_number', message)
}

function isReplaced(line: string): boolean {
  return valueOf(line, FEDACH_FIELDS.recordType) === USE_NEW_NUMBER
}

function bankOf(line: string): FedAchBank {
  const routingNumber = valueOf(line, FEDACH_FIELDS.routingNumber)
  const newNumber = valueOf(line, FEDACH_FIELDS.newRoutingNumber)
  return {
    routingNumber,
    name: valueOf(line, FEDACH_FIELDS.name),
    city: valueOf(line, FEDACH_FIELDS.city),
    state: valueOf(line, FEDACH_FIELDS.state),
    newRoutingNumber: isReplaced(line) && newNumber !== routingNumber ? newNumber : null,
  }
}

/** Reads the fixed-width FedACH directory: its sound lines, and an error for each of the others. */
export function readFedAch(bytes: Uint8Array): { banks: FedAchBank[]; problems: Problem[] } {
  const banks: FedAchBank[] = []
  const problems = new ProblemList()
  const firstLines = new Map<string, number>()

  for (const [index, raw] of decode(bytes)
    .split(/\r\n|\r|\n/)
    .entries()) {
    // The last byte of a file saved under DOS is 0x1A.
    const line = raw.replaceAll('\x1a', '').trimEnd()
    if (line === '') continue
    const problem = checkLine(line, index + 1)
    if (problem) {
      problems.add(problem)
      continue
    }
    const bank = bankOf(line)
    const firstLine = firstLines.get(bank.routingNumber)
    if (firstLine) {
      const message = `${bank.routingNumber} is already on line ${firstLine}. Keep one of the two lines.`
      problems.add(errorAt(`line ${index + 1}`, 'repeated_routing_number', message))
    } else {
      firstLines.set(bank.routingNumber, index + 1)
      banks.push(bank)
    }
  }
  if (banks.length > 0) return { banks, problems: problems.toArray() }
  const message = `No line of this file is a FedACH directory record. Choose the fixed-width text file, with ${RECORD_CHARS} characters to a line, and not the Fedwire directory or a JSON file.`
  return { banks, problems: [errorAt('file', 'not_a_directory', message)] }
}
