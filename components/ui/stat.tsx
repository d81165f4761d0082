import Link from 'next/link'
import type { ReactNode } from 'react'

/** One ruled strip of figures, two to a row on a phone. */
export function Stats({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="card overflow-clip">
      <dl className="-mt-px -ml-px flex flex-wrap">{children}</dl>
    </div>
  )
}

interface StatProps {
  label: string
  value: ReactNode
  hint?: ReactNode
  href?: string
}

export function Stat({ label, value, hint, href }: StatProps): ReactNode {
  return (
    <div className="relative grow basis-1/2 border-t border-l p-4 has-[a]:hover:bg-hover sm:px-5 md:basis-0">
      <dt className="text-sm text-muted">
        {href ? (
          <Link
            href={href}
            className="outline-none after:absolute after:inset-0 after:rounded-xl focus-visible:after:outline-2 focus-visible:after:-outline-offset-4 focus-visible:after:outline-accent"
          >
            {label}
          </Link>
        ) : (
          label
        )}
      </dt>
      <dd className="mt-1 text-xl font-semibold tracking-tight tabular-nums xl:text-2xl">{value}</dd>
      {hint && <dd className="text-sm text-muted">{hint}</dd>}
    </div>
  )
}
