import type { Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import type { Actor } from '@/lib/identity/actor'
import type { Download } from '@/lib/mailbox/download-item'
import { forecastCash } from './forecast-cash'
import { AGES, measureAgeing, type Ageing } from './measure-ageing'
import { measureMatchRate, percentAutomatic } from './measure-match-rate'
import type { Period } from './period'
import { totalDeductions } from './total-deductions'

type Export = (context: Context, actor: Actor, period: Partial<Period>) => Promise<AsyncGenerator<string>>

function table<Row>(rows: Row[], columns: Record<string, CsvColumn<Row>['value']>): AsyncGenerator<string> {
  return writeCsv(
    Object.entries(columns).map(([header, value]) => ({ header, value })),
    [rows],
  )
}

const EXPORTS = {
  async 'cash-expected'(context, actor) {
    const { days, later, overdueCents } = await forecastCash(context, actor)
    const overdue = { date: 'Overdue', expectedCents: 0, waitingCents: 0, dueCents: overdueCents }
    return table([overdue, ...days, { date: 'Later', ...later }], {
      Date: (day) => day.date,
      'Payments Expected': (day) => ({ cents: day.expectedCents }),
      'Payments Waiting': (day) => ({ cents: day.waitingCents }),
      'Invoices Due': (day) => ({ cents: day.dueCents }),
    })
  },
  async ageing(context, actor) {
    const ages = AGES.map(
      ({ key, label }) =>
        [
          label.replace('–', '-'),
          (customer: Ageing['customers'][number]) => ({ cents: customer[key] }),
        ] as const,
    )
    return table((await measureAgeing(context, actor)).customers, {
      Customer: (customer) => customer.name,
      Invoices: (customer) => customer.invoiceCount,
      ...Object.fromEntries(ages),
      Open: (customer) => ({ cents: customer.openCents }),
      'Unused Credit': (customer) => ({ cents: customer.creditCents }),
    })
  },
  async 'match-rate'(context, actor, period) {
    const { payments, lines } = await measureMatchRate(context, actor, period)
    return table(
      [
        { by: 'Payment', ...payments },
        { by: 'Line', ...lines },
      ],
      {
        By: (row) => row.by,
        Automatic: (row) => row.automatic,
        'By a Person': (row) => row.resolved,
        Waiting: (row) => row.waiting,
        'Percent Automatic': percentAutomatic,
      },
    )
  },
  async deductions(context, actor, period) {
    return table(await totalDeductions(context, actor, period), {
      Reason: (row) => row.label,
      Deductions: (row) => row.deductionCount,
      Open: (row) => ({ cents: row.openCents }),
      Disputed: (row) => ({ cents: row.disputedCents }),
      Accepted: (row) => ({ cents: row.acceptedCents }),
      Repaid: (row) => ({ cents: row.repaidCents }),
      Amount: (row) => ({ cents: row.amountCents }),
    })
  },
} satisfies Record<string, Export>

export type ChartName = keyof typeof EXPORTS

/** The figures behind one chart, as CSV. */
export async function exportFigures(
  context: Context,
  actor: Actor,
  { chart, ...period }: { chart: string } & Partial<Period>,
): Promise<Download> {
  if (!Object.hasOwn(EXPORTS, chart)) throw notFound('chart')
  return { name: `${chart}.csv`, content: await EXPORTS[chart as ChartName](context, actor, period) }
}
