import type { Stream } from '@/lib/core/collections'
import { toEastern } from '@/lib/core/dates'
import { PARTNER_WORDS } from '@/lib/core/terms'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import type { PartnerInvitation } from './list-invitations'

/** Invitations with their whole links, for a mail merge. */
export function writeLinksCsv(origin: string, batches: Stream<PartnerInvitation[]>): AsyncGenerator<string> {
  const columns: CsvColumn<PartnerInvitation>[] = [
    { header: 'Company', value: ({ name }) => name },
    { header: 'Email', value: ({ email }) => email },
    { header: 'Code', value: ({ code }) => code },
    { header: 'Relationship', value: ({ side }) => PARTNER_WORDS[side].partner },
    { header: 'Status', value: ({ status }) => status },
    { header: 'Expires', value: ({ expiresAt }) => toEastern(expiresAt).date },
    { header: 'Link', value: ({ path }) => path && origin + path },
  ]
  return writeCsv(columns, batches)
}
