import { splitEdiId } from '@/lib/core/edi-id'
import { writeDate } from '@/lib/formats/x12/values'
import { dropIn } from '../acts'
import type { CompanyKey } from '../cast'
import { demoEdiId } from '../network'
import type { Moment, Stage } from '../stage'

interface Sending {
  day: number
  from: CompanyKey
  to: CompanyKey
  number: number
  group: string
  type: string
  body: string[]
}

/** As a company's own translator would write it, since Remitbox writes no such documents. */
function send(
  stage: Stage,
  name: string,
  { day, from, to, number, group, type, body }: Sending,
): Promise<void> {
  const [sender, receiver] = [splitEdiId(demoEdiId(from)).id, splitEdiId(demoEdiId(to)).id]
  const date = writeDate(stage.dateOf(day))
  const isa13 = String(number).padStart(9, '0')
  const unused = `00*${' '.repeat(10)}`
  const segments = [
    `ISA*${unused}*${unused}*ZZ*${sender.padEnd(15)}*ZZ*${receiver.padEnd(15)}*${date.slice(2)}*0900*U*00401*${isa13}*0*P*>`,
    `GS*${group}*${sender}*${receiver}*${date}*0900*${number}*X*004010`,
    `ST*${type}*0001`,
    ...body,
    `SE*${body.length + 2}*0001`,
    `GE*1*${number}`,
    `IEA*1*${isa13}`,
  ]
  return dropIn(stage, from, name, [segments.map((segment) => `${segment}~\n`).join('')])
}

function order(day: number, to: CompanyKey, number: number, item: string): Moment {
  return {
    day,
    time: '09:12',
    play: (stage) =>
      send(stage, `order-${number}.edi`, {
        day,
        from: 'makebelieve',
        to,
        number,
        group: 'PO',
        type: '850',
        body: [
          `BEG*00*SA*MM-PO-${number}**${writeDate(stage.dateOf(day))}`,
          'PO1*1*40*CA*18.75',
          `PID*F****${item}`,
          'CTT*1',
        ],
      }),
  }
}

/** Two purchase orders. One supplier acknowledges within hours, and the other has not yet. */
export const purchaseOrders: Moment[] = [
  order(-5, 'nonesuch', 70411, 'PAPER BAGS, LARGE'),
  {
    day: -5,
    time: '13:05',
    play: (stage) =>
      send(stage, 'acknowledgment-70411.edi', {
        day: -5,
        from: 'nonesuch',
        to: 'makebelieve',
        number: 80233,
        group: 'FA',
        type: '997',
        body: ['AK1*PO*70411', 'AK2*850*0001', 'AK5*A', 'AK9*A*1*1*1'],
      }),
  },
  order(-4, 'imaginary', 70412, 'APPLES, 88 COUNT'),
]
