import type { ReactNode } from 'react'
import type { ButtonProps } from '@/components/ui/button'
import { SubmitButton } from '@/components/ui/submit-button'
import { PERSONAS, type PersonaKey } from '@/lib/demo/personas'

/** Signs in as a persona, and opens a page. */
export type BecomePersona = (persona: PersonaKey, path: string) => Promise<void>

interface PersonaButtonProps extends ButtonProps {
  become: BecomePersona
  persona: PersonaKey
  path?: string
}

export function PersonaButton({
  become,
  persona,
  path = '/',
  children,
  ...button
}: PersonaButtonProps): ReactNode {
  return (
    <form action={become.bind(null, persona, path)} className="flex">
      <SubmitButton variant="secondary" size="sm" title={PERSONAS[persona].title} {...button}>
        {children ?? PERSONAS[persona].label}
      </SubmitButton>
    </form>
  )
}
