import { adminOf, APPROVER, AUDITOR, BANKS, clerkOf, COMPANIES, OPERATOR, SALES_REPRESENTATIVE } from './cast'

export interface Persona {
  label: string
  /** Their job and their organization. */
  title: string
  email: string
}

function persona(
  label: string,
  { name, email }: { name: string; email: string },
  at?: { name: string },
): Persona {
  return { label, email, title: at ? `${name} at ${at.name}` : name }
}

/** Whom a visitor can become with one click. */
export const PERSONAS = {
  buyer: persona('Buyer', clerkOf('makebelieve'), COMPANIES.makebelieve),
  seller: persona('Seller', adminOf('nonesuch'), COMPANIES.nonesuch),
  bank: persona('Bank', adminOf('pretend'), BANKS.pretend),
  approver: persona('Approver', APPROVER, COMPANIES.makebelieve),
  admin: persona('Admin', adminOf('makebelieve'), COMPANIES.makebelieve),
  viewer: persona('Viewer', AUDITOR, COMPANIES.makebelieve),
  sales: persona('Sales', SALES_REPRESENTATIVE, COMPANIES.nonesuch),
  operator: persona('Operator', OPERATOR),
}

export type PersonaKey = keyof typeof PERSONAS
export const PERSONA_KEYS = Object.keys(PERSONAS) as PersonaKey[]
