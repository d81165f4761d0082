import { COMPANIES, type CompanyKey } from './cast'

function agreement(buyer: CompanyKey, seller: CompanyKey, terms: object): object {
  return { buyer, seller, vendorCode: COMPANIES[seller].code, customerCode: COMPANIES[buyer].code, ...terms }
}

/** Each has a party that a visitor can sign in as. */
export const MECHANISM_AGREEMENTS = [
  agreement('makebelieve', 'storybook', { mechanism: 'credit' }),
  agreement('makebelieve', 'talltale', {
    mechanism: 'preauthorized',
    noticeDays: 3,
    paymentTerms: 'net 30',
    collectsOnDueDate: true,
  }),
  agreement('figment', 'nonesuch', { mechanism: 'seller_released' }),
  agreement('imaginary', 'nonesuch', { mechanism: 'bank_advised', allowsTelephone: true }),
]
