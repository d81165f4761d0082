import { type Segment, valueAt } from './segment'
import { detach } from './values'

/** Where a set's opening segment gives the number that people know it by. */
const REFERENCE_POSITIONS = new Map([
  ['BAK', 3],
  ['BCA', 3],
  ['BCD', 2],
  ['BCH', 3],
  ['BEG', 3],
  ['BGN', 2],
  ['BIA', 3],
  ['BRA', 1],
  ['BSN', 2],
])

/** Finds the number of a document that has no reader of its own, such as a purchase order. */
export class ReferenceReader {
  private reference?: string

  segment(segment: Segment): void {
    const position = REFERENCE_POSITIONS.get(segment.id)
    if (position) this.reference ??= detach(valueAt(segment, position)) || undefined
  }

  finish(): string | undefined {
    return this.reference
  }
}
