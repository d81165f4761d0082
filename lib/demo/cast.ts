import { routingCheckDigit } from '@/lib/core/routing-number'
import type { Role } from '@/lib/core/vocabulary'
import type { AccountDetails } from '@/lib/partners/fields'

/** No bank's number starts with 99, so a demo file that strayed into the ACH network could reach nobody. */
function madeUpRoutingNumber(serial: number): string {
  const digits = `9999990${serial}`
  return digits + routingCheckDigit(digits)
}

export const BANKS = {
  pretend: {
    name: 'Pretend National Bank',
    routingNumber: madeUpRoutingNumber(1),
    formats: ['CCD', 'CCD+', 'CTX'],
  },
  fable: {
    name: 'Fable Savings Bank',
    routingNumber: madeUpRoutingNumber(2),
    debitListFormat: 'x12-828',
    formats: ['CCD', 'CCD+', 'CTX'],
  },
  whimsy: { name: 'Whimsy Credit Union', routingNumber: madeUpRoutingNumber(3), formats: ['CCD', 'CCD+'] },
}

const BANK_OFF_THE_NETWORK = { routingNumber: madeUpRoutingNumber(9) }

export interface Company {
  name: string
  /** What its invoice numbers and payment references start with. */
  initials: string
  /** What its partners call it in their own books. */
  code: string
  account: AccountDetails
}

function company(name: string, initials: string, serial: number, bank: { routingNumber: string }): Company {
  const account = {
    routingNumber: bank.routingNumber,
    number: `12345600${serial}`,
    type: 'checking',
  } as const
  return { name, initials, code: `${initials}${serial}`, account }
}

export const COMPANIES = {
  nonesuch: company('Nonesuch Paper Company', 'NP', 11, BANKS.pretend),
  figment: company('Figment Freight', 'FF', 22, BANKS.pretend),
  imaginary: company('Imaginary Orchards', 'IO', 33, BANKS.pretend),
  makebelieve: company('Makebelieve Markets', 'MM', 44, BANKS.fable),
  talltale: company('Tall Tale Hardware', 'TT', 55, BANKS.fable),
  storybook: company('Storybook Bakeries', 'SB', 66, BANKS.whimsy),
  daydream: company('Daydream Dental Group', 'DD', 77, BANK_OFF_THE_NETWORK),
}

export type CompanyKey = keyof typeof COMPANIES
export type OrganizationKey = CompanyKey | keyof typeof BANKS

/** Whom each buyer pays. */
export const SUPPLIERS = {
  makebelieve: ['nonesuch', 'figment', 'imaginary'],
  talltale: ['nonesuch'],
  storybook: ['nonesuch', 'imaginary'],
  daydream: ['nonesuch'],
} satisfies Partial<Record<CompanyKey, CompanyKey[]>>

export type BuyerKey = keyof typeof SUPPLIERS

export interface Person {
  /** Their job. Nobody in the demo has a personal name. */
  name: string
  email: string
  organization: OrganizationKey
  role: Role
}

export function person(name: string, organization: OrganizationKey, role: Role): Person {
  return {
    name,
    organization,
    role,
    email: `${name.toLowerCase().replaceAll(' ', '.')}@${organization}.example`,
  }
}

/** The one who does an organization's daily work. */
export function clerkOf(organization: OrganizationKey): Person {
  if (organization in BANKS) return person('ACH operations clerk', organization, 'clerk')
  return person(organization in SUPPLIERS ? 'Payables clerk' : 'Receivables clerk', organization, 'clerk')
}

export function adminOf(organization: OrganizationKey): Person {
  return person(organization in BANKS ? 'Head of operations' : 'Finance director', organization, 'admin')
}

export const APPROVER = person('Payables manager', 'makebelieve', 'approver')
export const AUDITOR = person('Outside auditor', 'makebelieve', 'viewer')
export const SALES_REPRESENTATIVE = person('Sales representative', 'nonesuch', 'viewer')
export const OPERATOR = { name: 'Network operator', email: 'operator@remitbox.example' }

/** Everyone's. The demo listens on loopback only, and holds nothing real. */
export const DEMO_PASSWORD = 'remitbox demo'
