'use client'

import { Search } from 'lucide-react'
import { useEffect, useId, useState, type KeyboardEvent, type ReactNode } from 'react'
import { Input } from '@/components/ui/field'
import type { Partner } from '@/lib/partners/list-partners'
import { findPartners } from './find-partners'
import { describeRole } from './partner-words'

const MOST_SHOWN = 50

interface PartnerPickerProps {
  partners: Partner[]
  value?: Partner
  onChange: (partner?: Partner) => void
}

export function PartnerPicker({ partners, value, onChange }: PartnerPickerProps): ReactNode {
  const listId = useId()
  const [typed, setTyped] = useState('')
  /** The highlighted match. The list is open while there is one. */
  const [active, setActive] = useState<number>()
  const matches = findPartners(partners, typed)
  const shown = matches.slice(0, MOST_SHOWN)
  const isOpen = active !== undefined && shown.length > 0
  const activeId = isOpen ? `${listId}-${active}` : undefined

  useEffect(() => {
    if (activeId) document.getElementById(activeId)?.scrollIntoView({ block: 'nearest' })
  }, [activeId])

  function open(): void {
    setActive(Math.max(0, value ? shown.indexOf(value) : 0))
  }

  function choose(partner?: Partner): void {
    onChange(partner)
    setTyped('')
    setActive(undefined)
  }

  function handleKey(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
    if (step) {
      event.preventDefault()
      if (isOpen) setActive((active + step + shown.length) % shown.length)
      else open()
    } else if (event.key === 'Escape') setActive(undefined)
    else if (isOpen && (event.key === 'Enter' || (event.key === 'Tab' && typed))) choose(shown[active])
    else if (event.key === 'Enter' && !value) {
      event.preventDefault()
      open()
    }
  }

  return (
    <div className="relative">
      <Search className="pointer-events-none absolute top-2.5 left-3 size-4 text-muted" aria-hidden />
      <Input
        role="combobox"
        aria-expanded={isOpen}
        aria-controls={isOpen ? listId : undefined}
        aria-activedescendant={activeId}
        aria-autocomplete="list"
        autoFocus={!value}
        className="pl-9"
        placeholder="Type a name or a code"
        value={value?.name ?? typed}
        onChange={(event) => {
          onChange(undefined)
          setTyped(event.target.value)
          setActive(0)
        }}
        onFocus={(event) => event.target.select()}
        onClick={open}
        onBlur={() => setActive(undefined)}
        onKeyDown={handleKey}
      />
      <div
        hidden={active === undefined}
        className="absolute inset-x-0 top-10 z-20 overflow-clip rounded-lg border bg-surface shadow-float"
        // Keeps the focus in the input, whose blur would close the list before the click lands.
        onMouseDown={(event) => event.preventDefault()}
      >
        {isOpen && (
          <ul
            id={listId}
            role="listbox"
            aria-label="Partners"
            tabIndex={-1}
            className="max-h-72 overflow-y-auto p-1"
          >
            {shown.map((partner, index) => (
              <li
                key={partner.agreementId}
                id={`${listId}-${index}`}
                role="option"
                aria-selected={index === active}
                className="flex cursor-pointer flex-wrap justify-between gap-x-3 rounded-md px-2.5 py-1.5 hover:bg-sunken aria-selected:bg-accent-soft"
                onClick={() => choose(partner)}
              >
                <span className="min-w-0 font-medium">{partner.name}</span>
                <span className="text-sm text-muted">{describeRole(partner)}</span>
              </li>
            ))}
          </ul>
        )}
        <p role="status" className="px-3.5 py-2 text-sm text-muted empty:hidden">
          {matches.length === 0 && 'None of your partners has that name or code.'}
          {matches.length > shown.length &&
            `Keep typing to search all ${matches.length.toLocaleString('en-US')}.`}
        </p>
      </div>
    </div>
  )
}
