import { text } from 'node:stream/consumers'
import { parse } from 'csv-parse/sync'
import { describe, expect, test } from 'vitest'
import type { Remittance } from '@/lib/core/remittance'
import { writeRemittanceCsv } from './write-remittance-csv'
import { writeRemittanceJson } from './write-remittance-json'

const payment: Remittance = {
  paymentId: 'pay_1',
  reference: 'CHK-204',
  amountCents: 90_500,
  effectiveDate: '2027-03-10',
  movement: 'debit',
  buyer: { name: 'Fernhill Grocers', code: 'C-17' },
  seller: { name: 'Tidewater Paper', code: 'V-9' },
  memo: 'March run',
  lines: [
    {
      kind: 'item',
      qualifier: 'IV',
      invoice: '00731',
      invoiceDate: '2027-02-26',
      purchaseOrder: 'PO-88',
      grossCents: 100_000,
      discountCents: 2000,
      adjustments: [
        { amountCents: -4500, reason: '04', reference: 'DM-12', memo: 'two cases' },
        { amountCents: -500, reason: 'Q9' },
      ],
      paidCents: 93_000,
    },
    { kind: 'item', qualifier: 'CM', invoice: 'CM-3', paidCents: -2500, adjustments: [] },
  ],
}
const onAccount: Remittance = { ...payment, paymentId: 'pay_2', movement: 'none', memo: undefined, lines: [] }

describe('CSV', () => {
  test('keeps its promised columns, with a row for each line and for a payment on account', async () => {
    expect((await text(writeRemittanceCsv([[payment], [onAccount]]))).split('\r\n')).toEqual([
      'Payment ID,Reference,Customer,Customer Code,Pay Date,Method,Payment Total,Line Type,Invoice,Invoice Date,PO,Gross,Discount,Deduction,Paid,Reason Codes,Reasons,Line Memo,Payment Memo',
      'pay_1,CHK-204,Fernhill Grocers,C-17,2027-03-10,ACH debit,905.00,Invoice,00731,2027-02-26,PO-88,1000.00,20.00,50.00,930.00,04 Q9,"Damaged, not accepted (04): 45.00, ref DM-12, two cases; Other reason (Q9): 5.00",,March run',
      'pay_1,CHK-204,Fernhill Grocers,C-17,2027-03-10,ACH debit,905.00,Credit memo,CM-3,,,,,,-25.00,,,,March run',
      'pay_2,CHK-204,Fernhill Grocers,C-17,2027-03-10,Remittance only,905.00,On account,,,,,,,905.00,,,,',
      '',
    ])
  })

  test("leaves none of a buyer's text as a formula", async () => {
    const line = { ...payment.lines[1]!, invoice: '=1+2', purchaseOrder: '@A1', memo: '+1' }
    const csv = await text(writeRemittanceCsv([[{ ...payment, reference: '-2', lines: [line] }]]))
    expect(parse(csv, { columns: true })).toMatchObject([
      { Reference: "'-2", Invoice: "'=1+2", PO: "'@A1", 'Line Memo': "'+1", Paid: '-25.00' },
    ])
  })
})

describe('JSON', () => {
  test('keeps its promised layout, with null for what was not given', async () => {
    const { version, payments } = JSON.parse(
      await text(writeRemittanceJson([[], [payment], [], [onAccount]])),
    )
    expect(version).toBe(1)
    expect(payments[0].lines[0]).toEqual({
      kind: 'item',
      qualifier: 'IV',
      invoice: '00731',
      invoiceDate: '2027-02-26',
      purchaseOrder: 'PO-88',
      grossCents: 100_000,
      discountCents: 2000,
      adjustments: [
        {
          amountCents: -4500,
          reason: '04',
          reasonText: 'Damaged, not accepted',
          reference: 'DM-12',
          memo: 'two cases',
        },
        { amountCents: -500, reason: 'Q9', reasonText: null, reference: null, memo: null },
      ],
      paidCents: 93_000,
      memo: null,
    })
    expect(payments[1]).toEqual({
      id: 'pay_2',
      reference: 'CHK-204',
      amountCents: 90_500,
      effectiveDate: '2027-03-10',
      movement: 'none',
      buyer: { name: 'Fernhill Grocers', customerCode: 'C-17' },
      seller: { name: 'Tidewater Paper', vendorCode: 'V-9' },
      memo: null,
      lines: [],
    })
  })
})
