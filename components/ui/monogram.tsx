import clsx from 'clsx'
import type { ReactNode } from 'react'

/** A name's initials, as a mark beside the name itself. */
export function Monogram({
  name,
  strong,
  className,
}: {
  name: string
  strong?: boolean
  className?: string
}): ReactNode {
  const initials = name
    .match(/(?<=^|\s)[\p{L}\p{N}]/gu)
    ?.slice(0, 2)
    .join('')
  return (
    <span
      aria-hidden
      className={clsx(
        'grid size-8 shrink-0 place-items-center rounded-lg text-xs font-semibold uppercase',
        strong ? 'bg-ink text-surface' : 'border bg-sunken text-muted',
        className,
      )}
    >
      {initials}
    </span>
  )
}
