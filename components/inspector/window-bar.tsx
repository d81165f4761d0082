import clsx from 'clsx'
import Form from 'next/form'
import type { ReactNode } from 'react'
import { Button, LinkButton } from '@/components/ui/button'
import { Input } from '@/components/ui/field'
import { hrefWith } from '@/components/ui/href'
import { capitalize } from '@/lib/inspection/explain/meanings'
import { WINDOW_RECORDS } from '@/lib/inspection/explain/places'
import type { RecordWindow } from '@/lib/inspection/explain/read-window'

interface WindowBarProps {
  path: string
  unit: string
  window: RecordWindow
  total?: number
  hasSearch?: boolean
}

/** Says which records are in view, and leads to the others. */
export function WindowBar({ path, unit, window, total, hasSearch }: WindowBarProps): ReactNode {
  const { first, records, hasMore } = window
  const [from, to, of] = [first, records.at(-1)?.number, total].map((number) =>
    number?.toLocaleString('en-US'),
  )
  const steps = [
    { label: 'First', at: first > WINDOW_RECORDS + 1 && 1 },
    { label: 'Earlier', at: first > 1 && first - WINDOW_RECORDS },
    { label: 'Later', at: hasMore && first + WINDOW_RECORDS },
    { label: 'Last', at: hasMore && total },
  ]
  return (
    <div
      className={clsx(
        'flex flex-wrap items-center gap-2 px-4 py-3 sm:px-5',
        hasSearch ? 'border-b' : 'border-t',
      )}
    >
      <p className="mr-auto font-medium tabular-nums">
        {to ? `${capitalize(unit)}s ${from} to ${to}${of ? ` of ${of}` : ''}` : `No ${unit}s here`}
      </p>
      {steps.map(
        ({ label, at }) =>
          at && (
            <LinkButton key={label} size="sm" href={hrefWith(path, { at: String(at) })} prefetch={false}>
              {label}
            </LinkButton>
          ),
      )}
      {hasSearch && (hasMore || first > 1) && (
        <Form action={path} scroll={false} prefetch={false} className="flex items-center gap-2">
          <div className="w-36">
            <Input
              name="at"
              required
              inputMode="numeric"
              pattern="[1-9]\d{0,8}"
              aria-label={`Go to ${unit}`}
              placeholder={`Go to ${unit}`}
            />
          </div>
          <Button type="submit" size="sm">
            Go
          </Button>
        </Form>
      )}
    </div>
  )
}
