import clsx from 'clsx'
import type { ReactNode } from 'react'

interface CardProps {
  title?: ReactNode
  description?: ReactNode
  actions?: ReactNode
  /** No padding, for a table or a list that runs to the edges. */
  flush?: boolean
  id?: string
  className?: string
  children: ReactNode
}

export function Card({ title, description, actions, flush, id, className, children }: CardProps): ReactNode {
  return (
    <section id={id} className={clsx('card', flush && 'overflow-clip', className)}>
      {title && (
        <header
          className={clsx(
            'flex flex-wrap items-center justify-between gap-x-4 gap-y-2 px-4 pt-4 sm:px-5',
            flush && 'border-b pb-3.5',
          )}
        >
          <div className="min-w-0 flex-1 basis-40">
            <h2 className="text-lg font-semibold tracking-tight">{title}</h2>
            {description && <p className="text-sm text-muted">{description}</p>}
          </div>
          {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
        </header>
      )}
      {flush ? children : <div className={clsx('p-4 sm:px-5 sm:pb-5', !title && 'sm:pt-5')}>{children}</div>}
    </section>
  )
}
