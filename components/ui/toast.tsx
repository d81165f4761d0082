'use client'

import { CircleCheck } from 'lucide-react'
import { useEffect, useState, type ReactNode } from 'react'

const EVENT = 'remitbox:toast'
const SHOWN_MS = 6000

/** Confirms an act whose own button may be gone once the page has refreshed. */
export function showToast(message: string): void {
  window.dispatchEvent(new CustomEvent(EVENT, { detail: message }))
}

export function Toaster(): ReactNode {
  const [message, setMessage] = useState<string>()
  useEffect(() => {
    let timer: number | undefined
    const show = (event: Event): void => {
      setMessage((event as CustomEvent<string>).detail)
      window.clearTimeout(timer)
      timer = window.setTimeout(() => setMessage(undefined), SHOWN_MS)
    }
    window.addEventListener(EVENT, show)
    return () => {
      window.removeEventListener(EVENT, show)
      window.clearTimeout(timer)
    }
  }, [])
  return (
    <div
      role="status"
      aria-live="polite"
      className="pointer-events-none fixed inset-x-4 bottom-6 z-60 flex justify-center"
    >
      {message && (
        <p className="flex animate-appear items-center gap-2 rounded-xl bg-ink px-4 py-2.5 font-medium text-surface shadow-float">
          <CircleCheck className="size-4 shrink-0" aria-hidden />
          {message}
        </p>
      )}
    </div>
  )
}
