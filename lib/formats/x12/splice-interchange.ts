import type { Interchange, TransactionSet } from './envelopes'

/** A stretch of a file's bytes. */
export interface Piece {
  start: number
  end: number
  /** The piece is a GE or an IEA, and must carry this count in place of its own. */
  count?: number
}

/**
 * The pieces of a sound interchange, ISA to IEA, without some of its sets or the groups that this empties.
 * All else keeps its bytes and its control numbers, so the receiver's answer names what the sender wrote.
 */
export function piecesWithout(
  interchange: Interchange,
  isLeftOut: (set: TransactionSet) => boolean,
): Piece[] {
  const { groups } = interchange
  const iea = interchange.trailer!
  const pieces: Piece[] = []
  let start = interchange.offset
  const cut = (from: number, to: number, count?: number): void => {
    if (from > start) pieces.push({ start, end: from })
    if (count !== undefined) pieces.push({ start: from, end: to, count })
    start = to
  }

  let keptGroups = 0
  groups.forEach(({ sets, offset, trailer }, index) => {
    const keptSets = sets.filter((set) => !isLeftOut(set)).length
    if (sets.length > 0 && keptSets === 0) return cut(offset, groups[index + 1]?.offset ?? iea.start)
    keptGroups++
    if (keptSets === sets.length) return
    sets.forEach((set, position) => {
      if (isLeftOut(set)) cut(set.offset, sets[position + 1]?.offset ?? trailer!.start)
    })
    cut(trailer!.start, trailer!.end, keptSets)
  })
  if (keptGroups < groups.length) cut(iea.start, iea.end, keptGroups)
  else cut(iea.end, iea.end)
  return pieces
}

/** Copies pieces out of a file in one pass. Each must start at or after the end of the one before. */
export class Splicer {
  private readonly chunks: AsyncIterator<Uint8Array>
  private chunk: Uint8Array = new Uint8Array(0)
  private chunkStart = 0

  constructor(
    file: AsyncIterable<Uint8Array>,
    /** The file's, which is of a fixed width. */
    private readonly encoding: { bytesPerCharacter: number; decode(bytes: Buffer): string },
  ) {
    this.chunks = file[Symbol.asyncIterator]()
  }

  async *copy(pieces: readonly Piece[]): AsyncGenerator<Uint8Array> {
    for (const piece of pieces) {
      if (piece.count === undefined) {
        yield* this.read(piece)
        continue
      }
      const parts: Uint8Array[] = []
      for await (const part of this.read(piece)) parts.push(part)
      yield this.recount(Buffer.concat(parts), piece.count)
    }
  }

  private async *read({ start, end }: Piece): AsyncGenerator<Uint8Array> {
    for (;;) {
      const from = Math.max(start - this.chunkStart, 0)
      if (from < this.chunk.length) yield this.chunk.subarray(from, end - this.chunkStart)
      if (end <= this.chunkStart + this.chunk.length) return
      const next = await this.chunks.next()
      if (next.done) return
      this.chunkStart += this.chunk.length
      this.chunk = next.value
    }
  }

  /** In ASCII, UTF-16 and EBCDIC alike a digit's value is its low four bits, so one digit shows how to write any. */
  private recount(trailer: Buffer, count: number): Buffer {
    const width = this.encoding.bytesPerCharacter
    // A wrapped file may have a line break inside the count.
    const found = /\d(?:[\r\n]*\d)*/.exec(this.encoding.decode(trailer))!
    const start = found.index * width
    const model = trailer.subarray(start, start + width)
    const digits = Array.from(String(count), (digit) =>
      Uint8Array.from(model, (byte) => byte && (byte & 0xf0) | Number(digit)),
    )
    return Buffer.concat([
      trailer.subarray(0, start),
      ...digits,
      trailer.subarray(start + found[0].length * width),
    ])
  }
}
