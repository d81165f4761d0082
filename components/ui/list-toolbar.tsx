'use client'

import clsx from 'clsx'
import { Download, LoaderCircle, Search, SlidersHorizontal } from 'lucide-react'
import { usePathname, useRouter, useSearchParams } from 'next/navigation'
import { useEffect, useRef, useState, useTransition, type ReactNode } from 'react'
import { Button, DownloadButton } from './button'
import { Input, Select } from './field'
import { hrefWith } from './href'

const TYPING_PAUSE_MS = 300

/** With more, the search takes a row of its own, or Export would wrap alone. */
const FILTERS_BESIDE_SEARCH = 4

/** A choice among `options`, where `all` names the empty choice; or, without options, a date. */
export interface ListFilter {
  name: string
  label: string
  all?: string
  options?: readonly { value: string; label: string }[]
}

interface ListToolbarProps {
  /** What can be searched for. The text is kept in `?q=`. */
  search: string
  filters?: readonly ListFilter[]
  /** A route that is given the list's own query. */
  exportPath?: string
}

/** The URL is the state: the controls write to it, and follow it when a link or the back button changes it. */
export function ListToolbar({ search, filters = [], exportPath }: ListToolbarProps): ReactNode {
  const router = useRouter()
  const path = usePathname()
  const params = useSearchParams()
  const form = useRef<HTMLFormElement>(null)
  const timer = useRef<number>(undefined)
  const [pending, startTransition] = useTransition()
  const [showsFilters, setShowsFilters] = useState(false)
  const query = { ...Object.fromEntries(params), after: undefined }
  const inUse = filters.filter(({ name }) => params.get(name)).length

  useEffect(() => {
    for (const control of form.current?.querySelectorAll<HTMLInputElement>('[name]') ?? []) {
      if (control !== document.activeElement) control.value = params.get(control.name) ?? ''
    }
  }, [params])
  useEffect(() => () => window.clearTimeout(timer.current), [])

  function apply(): void {
    window.clearTimeout(timer.current)
    const typed = Object.fromEntries(new FormData(form.current!)) as Record<string, string>
    startTransition(() => router.replace(hrefWith(path, { ...query, ...typed }), { scroll: false }))
  }

  const Icon = pending ? LoaderCircle : Search
  return (
    <form
      ref={form}
      role="search"
      className="flex flex-wrap items-center gap-2 print:hidden"
      onSubmit={(event) => {
        event.preventDefault()
        apply()
      }}
      onChange={({ target }) => {
        if (target instanceof HTMLSelectElement) return apply()
        window.clearTimeout(timer.current)
        timer.current = window.setTimeout(apply, TYPING_PAUSE_MS)
      }}
    >
      <div
        className={clsx(
          'relative min-w-0 flex-1 basis-40',
          filters.length > FILTERS_BESIDE_SEARCH ? 'sm:basis-full' : 'sm:basis-56',
        )}
      >
        <Icon
          className={clsx(
            'pointer-events-none absolute top-2.5 left-3 size-4 text-muted',
            pending && 'animate-spin',
          )}
          aria-hidden
        />
        <Input
          type="search"
          name="q"
          aria-label={search}
          placeholder={search}
          defaultValue={params.get('q') ?? ''}
          maxLength={100}
          autoComplete="off"
          className="pl-9 text-ellipsis"
        />
      </div>
      {filters.length > 0 && (
        <Button
          className="sm:hidden"
          aria-expanded={showsFilters}
          onClick={() => setShowsFilters(!showsFilters)}
        >
          <SlidersHorizontal aria-hidden />
          <span className="sr-only">Filters</span>
          {inUse > 0 && inUse}
        </Button>
      )}
      <div className={clsx('order-last w-full gap-2 sm:contents', showsFilters ? 'grid' : 'hidden')}>
        {filters.map((filter) => (
          <FilterControl key={filter.name} filter={filter} value={params.get(filter.name) ?? ''} />
        ))}
      </div>
      {exportPath && (
        <DownloadButton href={hrefWith(exportPath, query)}>
          <Download aria-hidden />
          <span className="max-sm:sr-only">Export</span>
        </DownloadButton>
      )}
      <button type="submit" hidden />
    </form>
  )
}

function FilterControl({
  filter: { name, label, all, options },
  value,
}: {
  filter: ListFilter
  value: string
}): ReactNode {
  if (!options) {
    return (
      <label className="flex items-center gap-2 text-sm text-muted sm:pl-1">
        <span className="shrink-0 max-sm:w-10">{label}</span>
        <Input type="date" name={name} defaultValue={value} className="sm:w-36" />
      </label>
    )
  }
  return (
    <Select name={name} aria-label={label} defaultValue={value} className="sm:max-w-44">
      <option value="">{all ?? `${label}: all`}</option>
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </Select>
  )
}
