'use client'

import { Check } from 'lucide-react'
import { DropdownMenu as Radix } from 'radix-ui'
import type { ComponentProps, ReactNode } from 'react'

const ITEM =
  'flex min-h-8 cursor-pointer items-center gap-2 rounded-md px-2 py-1 -outline-offset-2 data-highlighted:bg-sunken [&_svg]:size-4 [&_svg]:shrink-0 [&_svg]:text-muted'

interface MenuProps {
  /** The content of the button that opens it. */
  label: ReactNode
  'aria-label'?: string
  className?: string
  align?: 'start' | 'end'
  children: ReactNode
}

export function Menu({ label, align = 'end', children, ...trigger }: MenuProps): ReactNode {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger {...trigger}>{label}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          align={align}
          sideOffset={6}
          collisionPadding={8}
          className="z-50 max-h-(--radix-dropdown-menu-content-available-height) max-w-80 min-w-54 animate-appear overflow-y-auto rounded-xl border bg-surface p-1 shadow-float outline-none"
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  )
}

export function MenuItem(props: ComponentProps<typeof Radix.Item>): ReactNode {
  return <Radix.Item className={ITEM} {...props} />
}

export function MenuSeparator(): ReactNode {
  return <Radix.Separator className="-mx-1 my-1 border-t" />
}

interface MenuChoicesProps {
  label: string
  value?: string
  options: readonly { value: string; label: ReactNode }[]
  onChange: (value: string) => void
}

export function MenuChoices({ label, value, options, onChange }: MenuChoicesProps): ReactNode {
  return (
    <Radix.RadioGroup aria-label={label} value={value} onValueChange={onChange}>
      <Radix.Label className="px-2 py-1.5 text-xs font-medium text-muted">{label}</Radix.Label>
      {options.map((option) => (
        <Radix.RadioItem key={option.value} value={option.value} className={ITEM}>
          {option.label}
          <Radix.ItemIndicator className="ml-auto pl-2">
            <Check aria-hidden />
          </Radix.ItemIndicator>
        </Radix.RadioItem>
      ))}
    </Radix.RadioGroup>
  )
}
