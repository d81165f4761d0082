import {
  adminOf,
  APPROVER,
  AUDITOR,
  SALES_REPRESENTATIVE,
  BANKS,
  clerkOf,
  COMPANIES,
  DEMO_PASSWORD,
  SUPPLIERS,
  type BuyerKey,
  type OrganizationKey,
} from './cast'
import { MECHANISM_AGREEMENTS } from './mechanism-agreements'

// The auditor serves two clients, to show how one person switches between organizations.
const OTHER_MEMBERS = [APPROVER, SALES_REPRESENTATIVE, AUDITOR, { ...AUDITOR, organization: 'nonesuch' }]

export function demoEdiId(key: OrganizationKey): string {
  return `ZZ:${key.toUpperCase()}`
}

function organization(key: OrganizationKey): object {
  const people = [adminOf(key), clerkOf(key), ...OTHER_MEMBERS.filter((other) => other.organization === key)]
  const members = people.map(({ name, email, role }) => ({ name, email, role, password: DEMO_PASSWORD }))
  return { key, ediId: demoEdiId(key), members }
}

/** The cast as a provisioning file. No bank has a timed cutoff, so a file is made only when a visitor asks. */
export function demoNetwork(): object {
  const banks = Object.entries(BANKS).map(([key, bank]) => ({
    ...organization(key as OrganizationKey),
    ...bank,
    kind: 'bank',
    cutoffs: [],
  }))
  const companies = Object.entries(COMPANIES).map(([key, { name, account }], index) => ({
    ...organization(key as OrganizationKey),
    kind: 'company',
    name,
    account,
    companyId: String(9_999_999_001 + index),
  }))
  const agreements = Object.entries(SUPPLIERS).flatMap(([buyer, sellers]) =>
    sellers.map((seller) => ({
      buyer,
      seller,
      mechanism: 'hybrid',
      vendorCode: COMPANIES[seller].code,
      customerCode: COMPANIES[buyer as BuyerKey].code,
    })),
  )
  return { organizations: [...banks, ...companies], agreements: [...agreements, ...MECHANISM_AGREEMENTS] }
}
