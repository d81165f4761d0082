import { notFound } from 'next/navigation'
import type { NextRequest } from 'next/server'
import { downloadResponse } from '@/app/_lib/download'
import { requireActor } from '@/app/_lib/session'
import { allPages } from '@/db/paging'
import { writeCsv } from '@/lib/formats/tabular/write-csv'
import type { Customer } from '@/lib/originators/customers'
import { listCustomers } from '@/lib/originators/list-customers'

function limitCell(cents: number | null | undefined): { cents: number } | null {
  return cents ? { cents } : null
}

export async function GET({ nextUrl: { searchParams } }: NextRequest): Promise<Response> {
  const { context, actor } = await requireActor()
  if (actor.organizationKind !== 'bank') notFound()
  const filter = {
    search: searchParams.get('q') ?? undefined,
    standing: searchParams.get('status') ?? undefined,
  }
  const content = writeCsv<Customer>(
    [
      { header: 'Id', value: (row) => row.id },
      { header: 'Name', value: (row) => row.name },
      { header: 'Status', value: (row) => row.standing },
      { header: 'Company Id', value: (row) => row.originator?.companyId ?? null },
      { header: 'Payment Limit', value: (row) => limitCell(row.originator?.paymentLimitCents) },
      { header: 'Daily Limit', value: (row) => limitCell(row.originator?.dailyLimitCents) },
      { header: 'Waiting Accounts', value: (row) => String(row.waitingAccountCount) },
    ],
    allPages((page) => listCustomers(context, actor, { ...filter, ...page })),
  )
  return downloadResponse({ name: 'originators.csv', content })
}
