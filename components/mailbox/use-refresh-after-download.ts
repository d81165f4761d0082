import { useRouter } from 'next/navigation'
import { useEffect, useState } from 'react'

const WAITS_MS = [500, 1500, 3000, 6000, 12_000]

/**
 * A browser tells a page nothing about a download. Call the result as one starts, and the page refreshes
 * until the count of pick-ups that it was rendered with has moved on.
 */
export function useRefreshAfterDownload(pickUpCount: number): () => void {
  const router = useRouter()
  const [started, setStarted] = useState<{ pickUpCount: number }>()

  useEffect(() => {
    if (!started) return
    // Once more after it moves: the rest of that page may have been read just before the download.
    const waits = started.pickUpCount === pickUpCount ? WAITS_MS : [0]
    const timers = waits.map((wait) => window.setTimeout(() => router.refresh(), wait))
    return () => timers.forEach((timer) => window.clearTimeout(timer))
  }, [started, pickUpCount, router])

  return () => setStarted({ pickUpCount })
}
