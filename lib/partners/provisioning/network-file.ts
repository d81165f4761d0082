import { z } from 'zod'
import { errorAt, type Problem } from '@/lib/core/problems'
import { emailField, nameField, passwordField, roleField } from '@/lib/identity/fields'
import { bankProfile } from '../bank-profile'
import {
  accountFields,
  companyIdField,
  ediIdField,
  originatorLimitField,
  remittanceSettingFields,
  routingNumberField,
  termsFields,
} from '../fields'

const NOT_A_KEY =
  'Give a key of up to 64 letters, digits, dots, hyphens or underscores, starting with a letter or digit.'
const keyField = z.string(NOT_A_KEY).regex(/^[0-9A-Za-z][\w.-]{0,63}$/, NOT_A_KEY)

// Objects are strict throughout: a misspelt `limitCents` must not quietly become no limit.
const member = z.strictObject({
  email: emailField,
  name: nameField,
  role: roleField,
  password: passwordField.optional(),
})

const anyOrganization = z.strictObject({
  key: keyField,
  name: nameField,
  ediId: ediIdField.optional(),
  ...remittanceSettingFields.shape,
  apiKey: z.boolean().default(false),
  members: z.array(member).default([]),
})

const company = anyOrganization.extend({
  kind: z.literal('company'),
  companyId: companyIdField.optional(),
  paymentLimitCents: originatorLimitField.optional(),
  dailyLimitCents: originatorLimitField.optional(),
  account: accountFields.optional(),
})

const bank = anyOrganization.extend({
  kind: z.literal('bank'),
  routingNumber: routingNumberField,
  ...bankProfile.shape,
})

export const networkFile = z.strictObject({
  organizations: z
    .array(z.discriminatedUnion('kind', [company, bank], 'Give an object whose kind is company or bank.'))
    .default([]),
  agreements: z.array(termsFields.extend({ buyer: keyField, seller: keyField })).default([]),
})

export type NetworkFile = z.output<typeof networkFile>
export type OrganizationEntry = NetworkFile['organizations'][number]
export type AgreementEntry = NetworkFile['agreements'][number]

/** An entry that is listed twice would undo itself on every run. */
export function findRepeats({ organizations, agreements }: NetworkFile): Problem[] {
  return [
    ...repeatsIn(
      'organizations',
      organizations.map(({ key }) => `The key ${key}`),
    ),
    ...organizations.flatMap(({ members }, index) =>
      repeatsIn(
        `organizations.${index}.members`,
        members.map(({ email }) => email),
      ),
    ),
    ...repeatsIn(
      'agreements',
      agreements.map(({ buyer, seller }) => `An agreement for ${buyer} to pay ${seller}`),
    ),
  ]
}

function repeatsIn(list: string, names: string[]): Problem[] {
  const firstIndex = new Map<string, number>()
  return names.flatMap((name, index) => {
    const first = firstIndex.get(name)
    if (first === undefined) firstIndex.set(name, index)
    return first === undefined
      ? []
      : errorAt(
          `${list}.${index}`,
          'listed_twice',
          `${name} is already listed at ${list}.${first}. Keep one of them.`,
        )
  })
}
