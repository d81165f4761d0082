import clsx from 'clsx'
import type { ReactNode } from 'react'
import { formatCents } from '@/lib/core/money'

export function Money({ cents, className }: { cents: number | bigint; className?: string }): ReactNode {
  return <span className={clsx('whitespace-nowrap tabular-nums', className)}>{formatCents(cents)}</span>
}
