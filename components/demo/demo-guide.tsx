import clsx from 'clsx'
import { ArrowRight, Download } from 'lucide-react'
import type { ReactNode } from 'react'
import { DownloadButton } from '@/components/ui/button'
import { PERSONAS } from '@/lib/demo/personas'
import { PersonaButton, type BecomePersona } from './persona-button'

const STEPS = [
  {
    persona: 'buyer',
    title: 'The buyer says what to pay',
    text: 'Download a fresh 820 payment file, drop it in, check the preview and submit it.',
    button: 'Drop it in',
    path: '/uploads',
  },
  {
    persona: 'seller',
    title: 'The seller gets the remittance',
    text: 'It arrives ahead of the money, with every invoice, discount and deduction.',
    button: 'Read it as the seller',
    path: '/mailbox?kind=remittance',
  },
  {
    persona: 'bank',
    title: "The seller's bank collects",
    text: 'Choose “Make file now”, then download the ACH file that debits the buyer.',
    button: 'Go to the bank',
    path: '/',
  },
] as const

/** `email` is that of whoever is signed in, whose step stands out. */
export function DemoGuide({ become, email }: { become: BecomePersona; email: string }): ReactNode {
  return (
    <section aria-label="Follow a payment in three steps" className="card overflow-clip print:hidden">
      <div className="airmail h-1" />
      <ol className="grid max-md:divide-y md:grid-cols-3 md:divide-x">
        {STEPS.map(({ persona, title, text, button, path }, index) => {
          const isYours = PERSONAS[persona].email === email
          return (
            <li
              key={persona}
              aria-current={isYours ? 'step' : undefined}
              className="flex flex-col gap-1.5 p-4 sm:px-5"
            >
              <p className="flex items-center gap-2 font-semibold">
                <span
                  aria-hidden
                  className={clsx(
                    'grid size-5.5 shrink-0 place-items-center rounded-full text-xs',
                    isYours ? 'bg-accent text-on-accent' : 'bg-line',
                  )}
                >
                  {index + 1}
                </span>
                {title}
              </p>
              <p className="text-sm text-muted">{text}</p>
              <div className="mt-auto flex flex-wrap gap-2 pt-1.5">
                {persona === 'buyer' && (
                  <DownloadButton href="/demo/sample-820" size="sm">
                    <Download aria-hidden />
                    Sample 820
                  </DownloadButton>
                )}
                <PersonaButton become={become} persona={persona} path={path}>
                  {button}
                  <ArrowRight aria-hidden />
                </PersonaButton>
              </div>
            </li>
          )
        })}
      </ol>
    </section>
  )
}
