import { Gauge } from 'lucide-react'
import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { RatesCard } from '@/components/returns/rates-card'
import { ReturnsHeader } from '@/components/returns/returns-header'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { measureReturnRates, RATE_DAYS } from '@/lib/returns/measure-return-rates'
import { requireBank } from '../require-bank'

export const metadata: Metadata = { title: 'Return rates' }

export default async function ReturnRatesPage(): Promise<ReactNode> {
  const { context, actor } = await requireBank()
  const measured = (await measureReturnRates(context, actor)).filter(
    ({ debitCount, rates }) => debitCount > 0 || rates.some(({ returnCount }) => returnCount > 0),
  )
  return (
    <>
      <ReturnsHeader actor={actor} current="/returns/rates" />
      {measured.map((rates) => (
        <RatesCard key={rates.originatorId} title={rates.name} measured={rates} />
      ))}
      {measured.length === 0 && (
        <Card flush>
          <EmptyState icon={Gauge} title="Nothing to measure">
            Each Originator with a debit in the last {RATE_DAYS} days appears here, against Nacha’s limits.
          </EmptyState>
        </Card>
      )}
    </>
  )
}
