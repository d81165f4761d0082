'use client'

import { useRouter } from 'next/navigation'
import { useEffect, useTransition } from 'react'

/** Reloads the page's data for as long as it is rendered and in view, one request at a time. */
export function AutoRefresh({ everyMs = 1000 }: { everyMs?: number }): null {
  const router = useRouter()
  const [pending, startTransition] = useTransition()
  useEffect(() => {
    if (pending) return
    const timer = window.setInterval(() => {
      if (!document.hidden) startTransition(() => router.refresh())
    }, everyMs)
    return () => window.clearInterval(timer)
  }, [router, everyMs, pending])
  return null
}
