import { Check } from 'lucide-react'
import type { ReactNode } from 'react'
import type { SharedTerms } from '@/lib/core/terms'
import { explainTerms, type Names } from '@/lib/partners/term-words'
import { MechanismDiagram } from './mechanism-diagram'

export function TermsExplained({ terms, names }: { terms: SharedTerms; names: Names }): ReactNode {
  return (
    <div className="flex flex-col gap-4">
      <MechanismDiagram mechanism={terms.mechanism} />
      <ul className="flex flex-col gap-1.5">
        {explainTerms(terms, names).map((sentence) => (
          <li key={sentence} className="flex gap-2">
            <Check className="mt-0.75 size-4 shrink-0 text-success" aria-hidden />
            <span className="min-w-0">{sentence}</span>
          </li>
        ))}
      </ul>
    </div>
  )
}
