import type { ReactNode } from 'react'

export function Logo(): ReactNode {
  return (
    <span className="inline-flex items-center gap-2 text-lg font-semibold tracking-tight">
      <svg viewBox="0 0 32 32" className="size-7" aria-hidden>
        <rect width="32" height="32" rx="8" className="fill-accent" />
        <path
          d="M7 17v5a2 2 0 0 0 2 2h14a2 2 0 0 0 2-2v-5h-5.5l-1.5 2.5h-4L12.5 17z"
          className="fill-on-accent"
        />
        <path d="M11 9h10M11 13h6" strokeWidth="2" strokeLinecap="round" className="stroke-on-accent" />
      </svg>
      Remitbox
    </span>
  )
}
