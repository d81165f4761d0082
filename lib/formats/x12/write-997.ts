import type { Group, SegmentFault, TransactionSet } from './envelopes'
import type { InterchangeWriter } from './interchange-writer'
import { echoGroupNumber, echoSetNumber, Reply, type ReplyOptions, SETS_PER_CHUNK } from './reply'

const FAULT_ELEMENTS = 5
const MAX_COUNT = 999_999
const ACKNOWLEDGMENT_SETS = ['997', '999']

/** Two systems that acknowledged each other's acknowledgments would never stop. */
export function needs997(group: Group): boolean {
  if (group.sets.length === 0) return group.functionalId !== 'FA'
  return group.sets.some((set) => !ACKNOWLEDGMENT_SETS.includes(set.type))
}

/** A 997 for each group. It speaks of syntax alone, except that in a refused file no set is accepted. */
export async function* write997(
  groups: Iterable<Group>,
  options: ReplyOptions & { isRefused: boolean },
): AsyncGenerator<string> {
  const reply = new Reply(options)
  for (const group of groups) {
    const writer = await reply.openAnswer(group, 'FA', '997')
    const version = group.release >= 5010 ? writer.fit('AK1', 3, group.version) : undefined
    writer.add('AK1', writer.fit('AK1', 1, group.functionalId) ?? 'ZZ', echoGroupNumber(group), version)

    const counts = { A: 0, E: 0, R: 0 }
    for (const [index, set] of group.sets.entries()) {
      counts[writeSetResult(writer, set, options.isRefused)]++
      if ((index + 1) % SETS_PER_CHUNK === 0) yield reply.take()
    }

    const accepted = counts.A + counts.E
    let status = counts.E > 0 ? 'E' : 'A'
    if (counts.R > 0 || options.isRefused) status = accepted > 0 ? 'P' : 'R'
    const received = String(Math.min(group.sets.length, MAX_COUNT))
    const declared = /^\d{1,6}$/.test(group.declaredSets ?? '') ? group.declaredSets : received
    writer.add(
      'AK9',
      status,
      declared,
      received,
      String(Math.min(accepted, MAX_COUNT)),
      ...group.faults.slice(0, FAULT_ELEMENTS),
    )
    writer.closeSet()
    writer.closeGroup()
    yield reply.take()
  }
  yield reply.close()
}

function writeSetResult(writer: InterchangeWriter, set: TransactionSet, isRefused: boolean): 'A' | 'E' | 'R' {
  const status = isRefused || set.isRejected ? 'R' : set.faults ? 'E' : 'A'
  writer.add('AK2', writer.fit('AK2', 1, set.type) ?? '000', echoSetNumber(writer, set.controlNumber))
  for (const fault of set.segmentFaults ?? []) writeSegmentFault(writer, fault)
  writer.add('AK5', status, ...(set.faults ?? []).slice(0, FAULT_ELEMENTS))
  return status
}

function writeSegmentFault(writer: InterchangeWriter, fault: SegmentFault): void {
  const position = writer.fit('AK3', 2, String(fault.position))
  if (!position) return
  writer.add('AK3', fault.segmentId, position, undefined, fault.code)
  for (const element of fault.elements)
    writer.add('AK4', String(element.position), undefined, element.code, element.value)
}
