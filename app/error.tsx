'use client'

import type { ReactNode } from 'react'
import { FaultNotice, type FaultProps } from '@/components/shell/fault-notice'

export default function RootError({ error }: FaultProps): ReactNode {
  return (
    <main className="p-4">
      <FaultNotice error={error} />
    </main>
  )
}
