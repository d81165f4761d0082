import type { ReactNode } from 'react'

export function DescriptionList({ children }: { children: ReactNode }): ReactNode {
  return <dl className="grid grid-cols-[fit-content(45%)_minmax(0,1fr)] gap-x-6 gap-y-2.5">{children}</dl>
}

/** Is left out when it has no value. */
export function Detail({ label, children }: { label: string; children?: ReactNode }): ReactNode {
  if (!children && children !== 0) return null
  return (
    <>
      <dt className="text-muted">{label}</dt>
      <dd>{children}</dd>
    </>
  )
}
