import type { ReactNode } from 'react'
import { PERSONA_KEYS, PERSONAS } from '@/lib/demo/personas'
import { PersonaButton, type BecomePersona } from './persona-button'

/** `email` is that of whoever is signed in. */
export function DemoBar({ become, email }: { become: BecomePersona; email: string }): ReactNode {
  return (
    <aside aria-label="Demo" className="border-b bg-accent-soft">
      <div className="mx-auto flex max-w-300 flex-wrap items-center justify-between gap-x-6 gap-y-1 px-4 py-2 sm:px-6 lg:px-10">
        <p className="text-sm">
          <strong className="font-semibold">This is a demo.</strong> Invented companies, no money.
        </p>
        <div
          role="group"
          aria-label="Switch role"
          className="-mx-1 flex gap-0.5 overflow-x-auto p-1 print:hidden"
        >
          {PERSONA_KEYS.map((persona) => {
            const isCurrent = PERSONAS[persona].email === email
            return (
              <PersonaButton
                key={persona}
                become={become}
                persona={persona}
                variant={isCurrent ? 'primary' : 'ghost'}
                aria-current={isCurrent}
              />
            )
          })}
        </div>
      </div>
    </aside>
  )
}
