import { ArrowRight, Landmark, ShoppingCart, Store } from 'lucide-react'
import type { ReactNode } from 'react'
import { PERSONA_KEYS, PERSONAS } from '@/lib/demo/personas'
import { PersonaButton, type BecomePersona } from './persona-button'

const LEADS = [
  { persona: 'buyer', Icon: ShoppingCart },
  { persona: 'seller', Icon: Store },
  { persona: 'bank', Icon: Landmark },
] as const

export function DemoSignIn({ become }: { become: BecomePersona }): ReactNode {
  const others = PERSONA_KEYS.filter((key) => !LEADS.some(({ persona }) => persona === key))
  return (
    <div className="flex flex-col gap-2">
      {LEADS.map(({ persona, Icon }) => (
        <form key={persona} action={become.bind(null, persona, '/')}>
          <button className="flex w-full items-center gap-3 rounded-xl border p-3 text-left transition-colors hover:border-accent hover:bg-accent-soft">
            <span className="grid size-10 shrink-0 place-items-center rounded-lg bg-accent-soft text-accent">
              <Icon className="size-5" aria-hidden />
            </span>
            <span className="min-w-0 flex-1 font-semibold">
              {PERSONAS[persona].label}
              <span className="block text-sm font-normal text-muted">{PERSONAS[persona].title}</span>
            </span>
            <ArrowRight className="size-4 shrink-0 text-muted" aria-hidden />
          </button>
        </form>
      ))}
      <p className="mt-3 text-sm text-muted">Or see another role</p>
      <div className="flex flex-wrap gap-2">
        {others.map((persona) => (
          <PersonaButton key={persona} become={become} persona={persona} />
        ))}
      </div>
    </div>
  )
}
