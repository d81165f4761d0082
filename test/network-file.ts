import { routingCheckDigit } from '@/lib/core/routing-number'

const routing = (digits: string) => digits + routingCheckDigit(digits)

/** Invented. `cove` receives no CTX, and `outside` is not on the network. */
export const ROUTING = {
  summit: routing('01990001'),
  valley: routing('02990002'),
  cove: routing('03990003'),
  outside: routing('04990004'),
}

const bank = (key, name, formats) => ({
  key,
  kind: 'bank',
  name,
  routingNumber: ROUTING[key],
  formats,
  cutoffs: [],
})

const company = (key, name, companyId, bankKey, number) => ({
  key,
  kind: 'company',
  name,
  ediId: `ZZ:${key.toUpperCase()}`,
  companyId,
  account: { routingNumber: ROUTING[bankKey], number, type: 'checking' },
})

/** Two sellers, `mill` and `dairy`, and three buyers, `bakery`, `diner` and `kiosk`. */
export function networkFile() {
  return {
    organizations: [
      bank('summit', 'Summit Bank', ['CCD', 'CCD+', 'CTX']),
      bank('valley', 'Valley Savings', ['CCD', 'CCD+', 'CTX']),
      bank('cove', 'Cove Credit Union', ['CCD', 'CCD+']),
      company('mill', 'Otter Flour Mill', '9100000001', 'summit', '7310059911'),
      company('dairy', 'Heron Dairy', '9100000002', 'summit', '7310048822'),
      company('bakery', 'Wren Bakery', '9100000003', 'valley', '0062845533'),
      company('diner', 'Finch Diner', '9100000004', 'cove', '4419376644'),
      company('kiosk', 'Plover Kiosk', '9100000005', 'outside', '2257107755'),
    ],
    agreements: [
      { buyer: 'bakery', seller: 'mill', mechanism: 'hybrid', vendorCode: 'MILL-1', customerCode: 'WREN' },
      { buyer: 'bakery', seller: 'dairy', mechanism: 'hybrid', vendorCode: 'DAIRY-1', customerCode: 'WREN' },
      {
        buyer: 'diner',
        seller: 'mill',
        mechanism: 'hybrid',
        vendorCode: 'MILL-1',
        customerCode: 'FINCH',
        limitCents: 250_000,
      },
      { buyer: 'kiosk', seller: 'mill', mechanism: 'hybrid', vendorCode: 'MILL-1', customerCode: 'PLOVER' },
    ],
  }
}
