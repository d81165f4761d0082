import { toEastern } from '@/lib/core/dates'
import type { EdiId } from '@/lib/core/edi-id'
import { shorten, toAscii } from '@/lib/core/text'
import { checkElement } from './check-element'
import { ELEMENT_FAULTS } from './grammar/acknowledgment-segments'
import { type ElementRule, maxLength } from './grammar/rules'
import { elementId, SEGMENTS } from './grammar/segments'
import { writeDate } from './values'

export interface Envelope {
  sender: EdiId
  receiver: EdiId
  controlNumber: number
  now: Date
  isTest?: boolean
  /** 004010 unless given. */
  release?: 4010 | 5010
}

const STYLES = {
  file: { component: '>', terminator: '~\n', reserved: '*>~' },
  /** What Nacha prescribes for addenda, which hold no line breaks. */
  addenda: { component: '~', terminator: '\\', reserved: '*~\\' },
}
const REPETITION_SEPARATOR = '^'
const MAX_CONTROL_NUMBER = 999_999_999

type Value = string | undefined

/**
 * Writes one interchange, checking each value against the grammar and computing every trailer. Text
 * gathers until it is taken, so a caller streams by taking it as it goes.
 */
export class InterchangeWriter {
  /** CCYYMMDD and HHMM, in Eastern time. */
  readonly date: string
  readonly time: string
  private readonly release: number
  private readonly terminator: string
  private readonly reserved: RegExp
  private readonly unusual: RegExp
  private text = ''
  private groups = 0
  private sets = 0
  private segments = 0

  constructor(
    private readonly envelope: Envelope,
    style: keyof typeof STYLES = 'file',
  ) {
    const { component, terminator, reserved } = STYLES[style]
    const { date, time } = toEastern(envelope.now)
    this.date = writeDate(date)
    this.time = time.replace(':', '')
    this.release = envelope.release ?? 4010
    this.terminator = terminator
    const delimiters = (reserved + (this.release >= 5010 ? REPETITION_SEPARATOR : '')).replace('\\', '\\\\')
    this.reserved = new RegExp(`[${delimiters}]`, 'g')
    this.unusual = new RegExp(`[^ -~]|[${delimiters}]|^ | $`)
    this.writeHeader(component)
  }

  openGroup(
    functionalId: string,
    sender = this.envelope.sender.id,
    receiver = this.envelope.receiver.id,
  ): void {
    this.groups++
    this.sets = 0
    this.add(
      'GS',
      functionalId,
      sender,
      receiver,
      this.date,
      this.time,
      this.groupNumber,
      'X',
      `00${this.release}`,
    )
  }

  /** `namesVersion` repeats GS08 in ST03, in the releases that have it. */
  openSet(type: string, { namesVersion = false } = {}): void {
    this.sets++
    this.segments = 0
    this.add(
      'ST',
      type,
      this.setNumber,
      namesVersion && this.release >= 5010 ? `00${this.release}` : undefined,
    )
  }

  /** Throws if a value does not fit its element. A segment with no value at all is left out. */
  add(id: string, ...values: Value[]): void {
    let segment = id
    let separators = ''
    for (let position = 1; position <= values.length; position++) {
      const value = this.prepare(id, position, values[position - 1])
      separators += '*'
      if (value === '') continue
      segment += separators + value
      separators = ''
    }
    if (segment === id) return
    this.segments++
    this.text += segment + this.terminator
  }

  /** The value as it would be written, or undefined if it is empty or `add` would refuse it. */
  fit(id: string, position: number, value: Value): string | undefined {
    const rule = ruleOf(id, position)
    const text = this.clean(rule, value)
    return text === '' || checkElement(rule, text, this.release) ? undefined : text
  }

  closeSet(): void {
    this.add('SE', String(this.segments + 1), this.setNumber)
  }

  closeGroup(): void {
    this.add('GE', String(this.sets), this.groupNumber)
  }

  /** Ends the interchange and gives the text that has not been taken yet. */
  close(): string {
    this.add('IEA', String(this.groups), this.interchangeNumber)
    return this.take()
  }

  take(): string {
    const { text } = this
    this.text = ''
    return text
  }

  get interchangeNumber(): string {
    return String(this.envelope.controlNumber).padStart(9, '0')
  }

  private get groupNumber(): string {
    return String(((this.envelope.controlNumber + this.groups - 2) % MAX_CONTROL_NUMBER) + 1)
  }

  get setNumber(): string {
    return String(this.sets).padStart(4, '0')
  }

  private writeHeader(component: string): void {
    const { sender, receiver, isTest } = this.envelope
    const address = (party: EdiId, position: number): string =>
      `${this.prepare('ISA', position, party.qualifier)}*${this.prepare('ISA', position + 1, party.id).padEnd(15)}`
    const unused = `00*${' '.repeat(10)}`
    const version = this.release >= 5010 ? `${REPETITION_SEPARATOR}*00501` : 'U*00401'
    const number = this.prepare('ISA', 13, this.interchangeNumber)
    this.text =
      `ISA*${unused}*${unused}*${address(sender, 5)}*${address(receiver, 7)}*${this.date.slice(2)}*${this.time}` +
      `*${version}*${number}*0*${isTest ? 'T' : 'P'}*${component}${this.terminator}`
  }

  private prepare(id: string, position: number, value: Value): string {
    const rule = ruleOf(id, position)
    const text = this.clean(rule, value)
    const fault = checkElement(rule, text, this.release)
    if (fault)
      throw new RangeError(
        `Cannot write the ${rule.name} (${elementId(id, position)}): ${ELEMENT_FAULTS[fault]}`,
      )
    return text
  }

  /** X12 has no escape. In an identifier a `?` shows that a character was lost. */
  private clean(rule: ElementRule, value: Value): string {
    if (!value) return ''
    const text = this.unusual.test(value)
      ? toAscii(value)
          .replace(this.reserved, rule.isProse ? ' ' : '?')
          .trim() || '?'
      : value
    return rule.isProse ? shorten(text, maxLength(rule, this.release)) : text
  }
}

function ruleOf(id: string, position: number): ElementRule {
  const rule = SEGMENTS.get(id)?.elements[position - 1]
  if (!rule) throw new RangeError(`The grammar does not describe ${elementId(id, position)}`)
  return rule
}
