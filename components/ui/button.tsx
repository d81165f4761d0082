import clsx from 'clsx'
import Link from 'next/link'
import type { ComponentProps, ReactNode } from 'react'

const VARIANTS = {
  primary: 'border-transparent bg-accent text-on-accent shadow-card hover:bg-accent-strong',
  secondary: 'border-edge/45 bg-surface text-ink shadow-card hover:bg-sunken',
  ghost: 'border-transparent text-muted hover:bg-sunken hover:text-ink',
  danger: 'border-transparent bg-danger text-on-accent shadow-card hover:bg-danger/90',
}

const SIZES = { md: 'h-9 px-3.5 text-base', sm: 'h-8 px-2.5 text-sm', icon: 'size-8' }

export interface ButtonLook {
  variant?: keyof typeof VARIANTS
  size?: keyof typeof SIZES
  className?: string
}

export function buttonClasses({ variant = 'secondary', size = 'md', className }: ButtonLook = {}): string {
  return clsx(
    'inline-flex shrink-0 items-center justify-center gap-1.5 rounded-lg border font-medium whitespace-nowrap transition-colors',
    'disabled:pointer-events-none disabled:opacity-50 aria-disabled:cursor-default aria-disabled:opacity-70 [&_svg]:size-4 [&_svg]:shrink-0',
    VARIANTS[variant],
    SIZES[size],
    className,
  )
}

export type ButtonProps = ComponentProps<'button'> & ButtonLook

export function Button({ variant, size, className, ...props }: ButtonProps): ReactNode {
  return <button type="button" className={buttonClasses({ variant, size, className })} {...props} />
}

export function LinkButton({
  variant,
  size,
  className,
  ...props
}: ComponentProps<typeof Link> & ButtonLook): ReactNode {
  return <Link className={buttonClasses({ variant, size, className })} {...props} />
}

/** A plain anchor. The router would prefetch a `Link`, and a prefetch would count as a download. */
export function DownloadButton({
  variant,
  size,
  className,
  ...props
}: ComponentProps<'a'> & ButtonLook): ReactNode {
  return <a className={buttonClasses({ variant, size, className })} {...props} />
}
