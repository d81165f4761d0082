'use client'

import { useRouter } from 'next/navigation'
import { useEffect, useRef, type ReactNode } from 'react'

interface LineFocusProps {
  /** False for the line that opens by default, which must not take the cursor out of the list's search. */
  takesFocus: boolean
  previousHref?: string
  nextHref?: string
  children: ReactNode
}

/** Puts the cursor on the open line's `data-start`, and moves between lines with Alt and an arrow. */
export function LineFocus({ takesFocus, previousHref, nextHref, children }: LineFocusProps): ReactNode {
  const router = useRouter()
  const pane = useRef<HTMLDivElement>(null)

  useEffect(() => {
    if (!takesFocus) return
    const row = document.querySelector('[data-row-link][aria-current]')?.closest('li')
    row?.parentElement?.scrollTo({ top: row.offsetTop - row.offsetHeight })
    pane.current?.scrollIntoView({ block: 'nearest' })
    const start = pane.current?.querySelector<HTMLElement>('[data-start]') ?? pane.current
    start?.focus({ preventScroll: true })
  }, [takesFocus])

  useEffect(() => {
    function move(event: KeyboardEvent): void {
      // A list box opens on the same keys.
      if (!event.altKey || event.target instanceof HTMLSelectElement) return
      const href = { ArrowUp: previousHref, ArrowDown: nextHref }[event.key]
      if (!href) return
      event.preventDefault()
      router.replace(href, { scroll: false })
    }
    window.addEventListener('keydown', move)
    return () => window.removeEventListener('keydown', move)
  }, [router, previousHref, nextHref])

  return (
    <div
      ref={pane}
      role="region"
      aria-label="Chosen line"
      tabIndex={-1}
      className="scroll-mt-20 outline-none"
    >
      {children}
    </div>
  )
}
