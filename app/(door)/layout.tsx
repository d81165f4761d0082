import type { ReactNode } from 'react'
import { Logo } from '@/components/ui/logo'

export default function DoorLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <main className="flex min-h-dvh flex-col items-center justify-center gap-6 px-4 py-10">
      <Logo />
      {children}
    </main>
  )
}
