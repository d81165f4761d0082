import { batchOf, entryOf, fileOf } from './nacha'
import { networkFile } from './network-file'

const companies = Object.fromEntries(networkFile().organizations.map((one) => [one.key, one]))

export const accountOf = (key) => ({
  routingNumber: companies[key].account.routingNumber,
  accountNumber: companies[key].account.number,
})

/** A batch as the bakery's accounts-payable system writes it. */
export const payables = (more = {}) =>
  batchOf({ holds: 'mixed', companyName: 'WREN BAKERY', companyId: '9100000003', ...more })

/** A credit to the mill, which carries its vendor code as the identification number. */
export const credit = (amountCents, paymentInformation?, more = {}, batch = payables()) =>
  entryOf(
    {
      transactionCode: '22',
      ...accountOf('mill'),
      name: 'OTTER FLOUR MILL',
      identification: 'MILL-1',
      amountCents,
      paymentInformation,
      ...more,
    },
    batch,
  )

export const payablesFile = (...entries) => fileOf(entries, { originName: 'WREN BAKERY' })
