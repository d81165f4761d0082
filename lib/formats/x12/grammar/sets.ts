import { compileLayout, type Layout } from './layout'
import type { Release } from './rules'

export interface SetRule {
  name: string
  /** The GS01 that it belongs under. */
  functionalId: string
  /** Each with the release that it holds from, oldest first. With none, only the envelope is checked. */
  layouts?: readonly (readonly [Release, Layout])[]
}

const ADDRESS = 'N2* N3* N4 REF* PER*'
const ALLOWANCES = '[SAC*: TXI*] [ITA*: TXI*]'
const ITEMS = `[IT1*: RPA QTY [REF*: DTM*] ${ALLOWANCES} [SLN*: [REF*: DTM*] ${ALLOWANCES}]] [FA1*: FA2*]`
const ADJUSTMENTS = `[ADX*: NTE* PER* DTM [REF*: DTM*] ${ITEMS}]`

/** The union of 003020 to 005010, since senders mix them freely. */
const PAYMENT = compileLayout(`
  ST! BPR! NTE* TRN CUR REF* DTM* [N1*: ${ADDRESS} RDM DTM]
  [ENT*: [FA1*: FA2*] [N1*: ${ADDRESS}] [NM1*: ${ADDRESS}] REF*
    ${ADJUSTMENTS}
    [RMR*: NTE* REF* DTM* ${ITEMS} ${ADJUSTMENTS}]]
  [TXP*: TXI* REF* DTM*] DED*
  [LX*: REF* TRN* NM1* G53* AIN* QTY* DTP* PEN* AMT* INV* DTM*]
  [N9*: REF* AMT* N1* EMS* ATN* PYD*]
  [RYL*: NM1* ASM* ADX* LOC* PID* PCT* QTY* AMT* DTM*]
  SE!`)

const EARLY_PAYMENT = compileLayout(`
  ST! BPS! NTE* CUR REF* DTM* [N1*: ${ADDRESS}]
  [LS*: [N1*: ${ADDRESS} [RMT*: NTE* CUR REF* DTM*]] [RMT*: NTE* CUR REF* DTM*] LE!]
  SE!`)

const LOCKBOX = compileLayout(`
  ST! [N1!*: ${ADDRESS}] TRN DTM*
  [DEP*: AMT! QTY!* REF* DTM*
    [BAT*: AVA* AMT QTY DTM*
      [BPR*: TRN CUR REF* DTM* AVA
        ${ADJUSTMENTS}
        [N1*: ${ADDRESS}]
        [RMR*: N1 CUR REF* DTM* ${ITEMS} ${ADJUSTMENTS}]
        [TXP*: TXI* REF* DTM*] DED*
        [LX*: REF* TRN* NM1* G53* AIN* QTY* DTP* PEN* AMT* INV* DTM*]]]]
  SE!`)

const SYNTAX_ACKNOWLEDGMENT = compileLayout('ST! AK1! [AK2*: [AK3*: AK4*] AK5!] AK9! SE!')

const APPLICATION_ADVICE = compileLayout(`
  ST! BGN! [N1*: ${ADDRESS}]
  [OTI!*: REF* DTM* PER* AMT* QTY* NM1* [TED*: CTX* NTE* RED*] [LM*: LQ* RED*]]
  SE!`)

const DEBIT_AUTHORIZATION = compileLayout(`ST! BAU! N1 ${ADDRESS} [DAD!*: NM1 ${ADDRESS}] CTT! AMT SE!`)

const CANCELLATION = compileLayout('ST! PCR! TRN TRN DTM!* REF* QTY* AMT* SE!')

const INVOICE = compileLayout(`
  ST! BIG! NTE* CUR REF* YNQ* PER* [N1*: ${ADDRESS} DMG] ITD* DTM* FOB PID* MEA* PWK* PKG* L7 BAL* INC PAM*
  [LM*: LQ*] [N9*: MSG*] [V1*: R4* DTM*] [FA1*: FA2*]
  [IT1*: CRC QTY* CUR IT3* TXI* CTP* PAM* MEA* [PID*: MEA*] PWK* PKG* PO4 ITD* REF* YNQ* PER* SDQ* DTM* CAD* L7* SR
    ${ALLOWANCES} [SLN*: DTM REF* PID* SAC* TC2* TXI*] [N1*: ${ADDRESS} DMG] [LM*: LQ*] [V1*: R4* DTM*] [FA1*: FA2*]]
  TDS! TXI* CAD AMT* ${ALLOWANCES} [ISS*: PID] CTT
  SE!`)

export const SETS: ReadonlyMap<string, SetRule> = new Map<string, SetRule>([
  ['810', { name: 'invoice', functionalId: 'IN', layouts: [[0, INVOICE]] }],
  [
    '820',
    {
      name: 'payment order or remittance advice',
      functionalId: 'RA',
      layouts: [
        [0, EARLY_PAYMENT],
        [3020, PAYMENT],
      ],
    },
  ],
  ['823', { name: 'lockbox report', functionalId: 'LB', layouts: [[3050, LOCKBOX]] }],
  ['824', { name: 'application advice', functionalId: 'AG', layouts: [[0, APPLICATION_ADVICE]] }],
  ['828', { name: 'debit authorization', functionalId: 'DA', layouts: [[0, DEBIT_AUTHORIZATION]] }],
  ['829', { name: 'payment cancellation request', functionalId: 'PY', layouts: [[0, CANCELLATION]] }],
  ['850', { name: 'purchase order', functionalId: 'PO' }],
  ['855', { name: 'order acknowledgment', functionalId: 'PR' }],
  ['856', { name: 'ship notice', functionalId: 'SH' }],
  ['860', { name: 'order change', functionalId: 'PC' }],
  ['997', { name: 'functional acknowledgment', functionalId: 'FA', layouts: [[0, SYNTAX_ACKNOWLEDGMENT]] }],
  ['999', { name: 'implementation acknowledgment', functionalId: 'FA' }],
])

export function layoutOf(type: string, release: Release): Layout | undefined {
  return SETS.get(type)?.layouts?.findLast(([from]) => release >= from)?.[1]
}

/** `invoice (810)`. */
export function describeSet(type: string): string {
  if (!/^\d{3}$/.test(type)) return 'document of no known kind'
  return `${SETS.get(type)?.name ?? 'document'} (${type})`
}
