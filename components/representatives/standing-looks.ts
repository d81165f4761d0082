import type { Series } from '@/components/charts/series'
import type { Tone } from '@/components/ui/tone'
import { STANDINGS, type Standing } from '@/lib/representatives/invoice-standings'

export const STANDING_LOOKS: Record<Standing['key'], { fill: string; tone: Tone }> = {
  paidCents: { fill: 'bg-chart-green', tone: 'success' },
  onItsWayCents: { fill: 'bg-accent', tone: 'info' },
  openCents: { fill: 'hatched', tone: 'neutral' },
  overdueCents: { fill: 'bg-chart-red', tone: 'danger' },
  shortPaidCents: { fill: 'bg-chart-amber', tone: 'warning' },
  disputedCents: { fill: 'bg-chart-plum', tone: 'danger' },
}

export const STANDING_SERIES: Series<Standing['key']>[] = STANDINGS.map((standing) => ({
  ...standing,
  fill: STANDING_LOOKS[standing.key].fill,
}))
