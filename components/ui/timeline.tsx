import clsx from 'clsx'
import type { ReactNode } from 'react'
import { Instant } from './date'
import type { Tone } from './tone'

const DOTS: Record<Tone, string> = {
  neutral: 'border-edge bg-surface',
  info: 'border-accent bg-accent',
  success: 'border-success bg-success',
  warning: 'border-warning bg-warning',
  danger: 'border-danger bg-danger',
}

export function Timeline({ children }: { children: ReactNode }): ReactNode {
  return <ol>{children}</ol>
}

interface TimelineItemProps {
  title: ReactNode
  at: Date | string
  by?: string
  tone?: Tone
  children?: ReactNode
}

export function TimelineItem({ title, at, by, tone = 'neutral', children }: TimelineItemProps): ReactNode {
  return (
    <li className="group relative pb-4 pl-6 last:pb-0">
      <span className="absolute top-5 -bottom-0.5 left-[4.5px] border-l group-last:hidden" aria-hidden />
      <span
        className={clsx('absolute top-1.5 left-0 size-2.5 rounded-full border-2', DOTS[tone])}
        aria-hidden
      />
      <p className="font-medium">{title}</p>
      {children && <div className="text-sm">{children}</div>}
      <p className="text-sm text-muted">
        <Instant at={at} />
        {by && ` · ${by}`}
      </p>
    </li>
  )
}
