/** X12 put together by hand, apart from the product's writer, for two invented companies. */

export const BUYER = { name: 'Tansy Bakeries', ediId: { qualifier: 'ZZ', id: 'TANSY' } }
export const SELLER = { name: 'Osprey Mills', ediId: { qualifier: 'ZZ', id: 'OSPREY' } }
export const BUYER_ACCOUNT = { routingNumber: '123456780', number: '4455667701', type: 'checking' } as const
export const SELLER_ACCOUNT = { routingNumber: '234567898', number: '9988776602', type: 'savings' } as const
export const PASSWORD = 'HUSHHUSH42'

const BANKS = `01*${BUYER_ACCOUNT.routingNumber}*DA*${BUYER_ACCOUNT.number}*1555000111**01*${SELLER_ACCOUNT.routingNumber}*SG*${SELLER_ACCOUNT.number}`

/** The segments of an 820 between its ST and its SE. */
export function paymentSegments({
  handling = 'C',
  amount = '150.25',
  flag = 'C',
  method = 'ACH',
  date = '20270305',
  reference = 'PAY-1',
  detail = ['ENT*1', 'RMR*IV*A-1**100', 'RMR*IV*A-2**50.25'],
} = {}) {
  return [
    `BPR*${handling}*${amount}*${flag}*${method}*CTX*${BANKS}*${date}`,
    `TRN*1*${reference}`,
    'N1*PR*TANSY BAKERIES',
    'N1*PE*OSPREY MILLS*92*V7',
    ...detail,
  ]
}

/** One interchange of one group, with `*` between elements and `~` after segments. */
export function interchange(
  sets: string[][] = [paymentSegments()],
  {
    type = '820',
    group = 'RA',
    version = '004010',
    usage = 'P',
    wantsTa1 = false,
    sender = 'TANSY',
    number = 41,
  } = {},
) {
  const control = String(number).padStart(9, '0')
  const segments = [
    `ISA*00*          *01*${PASSWORD}*ZZ*${sender.padEnd(15)}*ZZ*OSPREY         *270301*0815*U*00401*${control}*${wantsTa1 ? 1 : 0}*${usage}*>`,
    `GS*${group}*${sender}*OSPREY*20270301*0815*7*X*${version}`,
    ...sets.flatMap((body, index) => {
      const id = String(index + 1).padStart(4, '0')
      return [`ST*${type}*${id}`, ...body, `SE*${body.length + 2}*${id}`]
    }),
    `GE*${sets.length}*7`,
    `IEA*1*${control}`,
  ]
  return segments.map((segment) => `${segment}~`).join('')
}

/** The segments with one id, in text that ends them with `~`. */
export function segmentsOf(text: string, id: string) {
  return text
    .split('~')
    .map((segment) => segment.trim())
    .filter((segment) => segment.startsWith(`${id}*`))
}

export function* inChunks(bytes: Uint8Array, size: number) {
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size)
}

export async function joined(pieces: AsyncIterable<string> | Iterable<string>) {
  let text = ''
  for await (const piece of pieces) text += piece
  return text
}
