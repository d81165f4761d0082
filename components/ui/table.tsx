import clsx from 'clsx'
import Link from 'next/link'
import type { ComponentProps, ReactNode } from 'react'

const SHOWN_FROM = { sm: 'max-sm:hidden', md: 'max-md:hidden', lg: 'max-lg:hidden', xl: 'max-xl:hidden' }

interface CellLook {
  /** Right-aligned, in figures of one width. */
  numeric?: boolean
  /** Hides the column on screens narrower than this. */
  from?: keyof typeof SHOWN_FROM
  className?: string
}

function cellClasses({ numeric, from, className }: CellLook): string {
  return clsx(
    'px-3 first:pl-4 last:pr-4 sm:first:pl-5 sm:last:pr-5',
    numeric ? 'text-right whitespace-nowrap tabular-nums' : 'text-left',
    from && SHOWN_FROM[from],
    className,
  )
}

/** Scrolls sideways when it must, by keyboard too. */
export function Table({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div role="group" aria-label={label} tabIndex={0} className="relative overflow-x-auto -outline-offset-2">
      <table aria-label={label} className="w-full border-collapse">
        {children}
      </table>
    </div>
  )
}

export function TableHead({ children }: { children: ReactNode }): ReactNode {
  return (
    <thead className="border-b bg-hover">
      <tr>{children}</tr>
    </thead>
  )
}

export function Th({ numeric, from, className, ...props }: ComponentProps<'th'> & CellLook): ReactNode {
  const classes = clsx('h-9 text-xs font-medium whitespace-nowrap text-muted', className)
  return <th scope="col" className={cellClasses({ numeric, from, className: classes })} {...props} />
}

export function Tr({ className, ...props }: ComponentProps<'tr'>): ReactNode {
  return (
    <tr
      className={clsx('relative border-t first:border-t-0 has-data-row-link:hover:bg-hover', className)}
      {...props}
    />
  )
}

export function Td({ numeric, from, className, ...props }: ComponentProps<'td'> & CellLook): ReactNode {
  return <td className={cellClasses({ numeric, from, className: clsx('py-2.5', className) })} {...props} />
}

/** Makes its whole row a link. Another control in that row needs `relative` to stay above it. */
export function RowLink({ className, ...props }: ComponentProps<typeof Link>): ReactNode {
  return (
    <Link
      data-row-link
      prefetch={false}
      className={clsx(
        'font-medium outline-none after:absolute after:inset-0 focus-visible:after:outline-2 focus-visible:after:-outline-offset-2 focus-visible:after:outline-accent',
        className,
      )}
      {...props}
    />
  )
}

/** A quieter second line in a cell. */
export function Subline({ className, ...props }: ComponentProps<'span'>): ReactNode {
  return <span className={clsx('block text-sm font-normal text-muted', className)} {...props} />
}
