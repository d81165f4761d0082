import type { LockboxReceipt } from '@/lib/core/lockbox-receipt'
import { type Problem, type ProblemList, warningAt } from '@/lib/core/problems'
import { detectEncoding, isFiller } from './encoding'
import { EnvelopeReader, type SetSink } from './envelope-reader'
import { addSetFault, type Group, type Interchange, type TransactionSet } from './envelopes'
import type { Release } from './grammar/rules'
import type { Payment820 } from './payment-820'
import type { ProblemSink } from './read-amount'
import { type Invoice810, Reader810 } from './reader-810'
import { Reader820 } from './reader-820'
import { Reader823 } from './reader-823'
import { type Cancellation829, Reader829 } from './reader-829'
import { type Acknowledgment997, Reader997 } from './reader-997'
import { ReferenceReader } from './reference-reader'
import { placeOf, type Segment } from './segment'
import { SetChecker } from './set-checker'
import { Tokenizer } from './tokenizer'

/** One transaction set, with all that could be read of it. */
export interface X12Document {
  set: TransactionSet
  problems: Problem[]
  /** The id of the segment after its ST. */
  openingId?: string
  /** For an 820. */
  payment?: Payment820
  /** For an 823. */
  receipts?: LockboxReceipt[]
  /** For an 829. */
  cancellation?: Cancellation829
  /** For an 810. */
  invoice?: Invoice810
  /** For a 997 or a 999. */
  acknowledgment?: Acknowledgment997
  /** For a set with no reader of its own, such as a purchase order. */
  reference?: string
}

interface ContentReader {
  segment(segment: Segment): void
  finish(): Omit<X12Document, 'set' | 'problems' | 'openingId'>
}

/** Puts what a reader finds under one key of the document. */
function into<Key extends keyof X12Document>(
  key: Key,
  reader: { segment(segment: Segment): void; finish(): X12Document[Key] },
): ContentReader {
  return { segment: (segment) => reader.segment(segment), finish: () => ({ [key]: reader.finish() }) }
}

/** The sets that are read into typed values. Of any other, only the syntax and the number are. */
const CONTENT_READERS = new Map<string, (release: Release, problems: ProblemSink) => ContentReader>([
  ['810', () => into('invoice', new Reader810())],
  ['820', (release, problems) => into('payment', new Reader820(release, problems))],
  ['823', (release, problems) => into('receipts', new Reader823(release, problems))],
  ['829', (_release, problems) => into('cancellation', new Reader829(problems))],
  ['997', () => into('acknowledgment', new Reader997())],
  ['999', () => into('acknowledgment', new Reader997())],
])

/** Reads an X12 file a chunk at a time. Bad input never makes it throw. */
export class X12Parser {
  private readonly envelopes = new EnvelopeReader((set) => this.openSet(set))
  private readonly tokenizer = new Tokenizer(this.envelopes)
  private documents: X12Document[] = []
  private seen?: { group: Group; controlNumbers: Set<string> }

  /** Gives the documents that this chunk completed. */
  push(chunk: Uint8Array): X12Document[] {
    this.tokenizer.push(chunk)
    return this.take()
  }

  end(): X12Document[] {
    this.tokenizer.end()
    this.envelopes.end(this.tokenizer.segmentCount)
    return this.take()
  }

  get interchanges(): readonly Interchange[] {
    return this.envelopes.interchanges
  }

  /** Of the envelopes. An error among them means that the file is damaged. */
  get problems(): ProblemList {
    return this.envelopes.problems
  }

  private take(): X12Document[] {
    const { documents } = this
    this.documents = []
    return documents
  }

  private openSet(set: TransactionSet): SetSink {
    const checker = new SetChecker(set)
    const reader =
      CONTENT_READERS.get(set.type)?.(set.group.release, checker) ?? into('reference', new ReferenceReader())
    this.checkUnique(set, checker)
    let openingId: string | undefined
    return {
      segment: (segment) => {
        if (segment.number === set.segmentNumber + 1) openingId = segment.id
        checker.check(segment)
        reader.segment(segment)
      },
      close: () => {
        const content = reader.finish()
        this.documents.push({ set, problems: checker.problems, openingId, ...content })
      },
    }
  }

  private checkUnique(set: TransactionSet, problems: ProblemSink): void {
    if (this.seen?.group !== set.group) this.seen = { group: set.group, controlNumbers: new Set() }
    if (this.seen.controlNumbers.has(set.controlNumber)) {
      addSetFault(set, '23')
      const message =
        'An earlier set in this group has the same control number, so acknowledgments cannot tell them apart. Number the sets in turn.'
      problems.add(
        warningAt(placeOf({ id: 'ST', number: set.segmentNumber }, 2), 'control_number_repeated', message),
      )
    }
    this.seen.controlNumbers.add(set.controlNumber)
  }
}

export interface X12Contents {
  documents: X12Document[]
  interchanges: readonly Interchange[]
  /** Of the envelopes. Each document has its own. */
  problems: Problem[]
}

/** Reads X12 that is already in memory, such as a CTX entry's addenda. */
export function parseX12(content: string | Uint8Array): X12Contents {
  const parser = new X12Parser()
  const documents = [
    ...parser.push(typeof content === 'string' ? Buffer.from(content) : content),
    ...parser.end(),
  ]
  return { documents, interchanges: parser.interchanges, problems: parser.problems.toArray() }
}

/** Whether a file's first bytes are the start of an ISA, in any encoding that can be read. */
export function looksLikeX12(head: Uint8Array): boolean {
  const encoding = detectEncoding(head)
  const text = encoding.decode(
    Buffer.from(head.subarray(0, head.length - (head.length % encoding.bytesPerCharacter))),
  )
  let start = 0
  while (start < text.length && isFiller(text[start]!)) start++
  return /^ISA(?![A-Za-z0-9 ])/.test(text.slice(start, start + 4))
}
