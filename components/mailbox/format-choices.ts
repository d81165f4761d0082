import { REMITTANCE_VERSIONS } from '@/lib/core/remittance-settings'
import { can, type Actor } from '@/lib/identity/actor'
import { namesCustomerAccount } from '@/lib/mailbox/mailbox-access'
import { REMITTANCE_WRITERS } from '@/lib/mailbox/remittance-formats'

export interface FormatChoice {
  label: string
  query: { format: string; version?: string }
}

/** Every way in which this actor can take remittance. */
export function formatChoices(actor: Actor): FormatChoice[] {
  return REMITTANCE_WRITERS.filter(
    ({ format }) => can(actor, 'pickUp') || !namesCustomerAccount(actor, format),
  ).flatMap(({ format, label }): FormatChoice[] =>
    format === 'x12-820'
      ? REMITTANCE_VERSIONS.map((version) => ({
          label: `${label}, version ${version}`,
          query: { format, version },
        }))
      : [{ label, query: { format } }],
  )
}
