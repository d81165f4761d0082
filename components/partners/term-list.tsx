import { ArrowRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { DescriptionList, Detail } from '@/components/ui/description-list'
import type { AgreementVersion } from '@/lib/partners/get-agreement'
import { listChanges, listTerms } from '@/lib/partners/term-words'

/** A version's terms, or only what changed if there is one before it. */
export function TermList({
  version,
  before,
}: {
  version: AgreementVersion
  before?: AgreementVersion
}): ReactNode {
  return (
    <DescriptionList>
      {before
        ? listChanges(before, version).map(({ label, was, value }) => (
            <Detail key={label} label={label}>
              <span className="sr-only">was </span>
              <del className="text-muted">{was}</del>
              <ArrowRight className="mx-1.5 inline size-3.5 text-muted" aria-hidden />
              <span className="sr-only"> becomes </span>
              <ins className="font-medium no-underline">{value}</ins>
            </Detail>
          ))
        : listTerms(version).map(({ label, value, isUsual }) => (
            <Detail key={label} label={label}>
              {!isUsual && value}
            </Detail>
          ))}
    </DescriptionList>
  )
}
