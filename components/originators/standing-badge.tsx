import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import type { Standing } from '@/lib/originators/customers'
import { STANDING_WORDS } from './standing-words'

export function StandingBadge({ standing }: { standing: Standing }): ReactNode {
  const { label, tone } = STANDING_WORDS[standing]
  return <Badge tone={tone}>{label}</Badge>
}
