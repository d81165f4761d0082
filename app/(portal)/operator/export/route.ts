import type { NextRequest } from 'next/server'
import { downloadResponse } from '@/app/_lib/download'
import { requireOperator } from '@/app/_lib/session'
import { allPages } from '@/db/paging'
import { toEastern } from '@/lib/core/dates'
import { writeCsv } from '@/lib/formats/tabular/write-csv'
import { listOrganizations, type OrganizationSummary } from '@/lib/partners/list-organizations'

export async function GET({ nextUrl: { searchParams } }: NextRequest): Promise<Response> {
  const { context, operator } = await requireOperator()
  const filter = { search: searchParams.get('q') ?? undefined, kind: searchParams.get('kind') ?? undefined }
  const content = writeCsv<OrganizationSummary>(
    [
      { header: 'Id', value: (row) => row.id },
      { header: 'Name', value: (row) => row.name },
      { header: 'Kind', value: (row) => row.kind },
      { header: 'EDI Id', value: (row) => row.ediId },
      { header: 'Routing Number', value: (row) => row.routingNumber },
      { header: 'Members', value: (row) => row.members },
      { header: 'Active Agreements', value: (row) => row.activeAgreements },
      { header: 'Invited By', value: (row) => row.invitedBy },
      { header: 'Joined', value: (row) => toEastern(row.createdAt).date },
    ],
    allPages((page) => listOrganizations(context, operator, { ...filter, ...page })),
  )
  return downloadResponse({ name: 'organizations.csv', content })
}
