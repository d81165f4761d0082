import type { ReactNode } from 'react'

interface DeadEndProps {
  stamp: string
  title: string
  actions: ReactNode
  children: ReactNode
}

/** A page that cannot be shown, drawn as an envelope that came back. */
export function DeadEnd({ stamp, title, actions, children }: DeadEndProps): ReactNode {
  return (
    <div className="card mx-auto mt-[10vh] w-full max-w-lg overflow-clip">
      <div className="airmail h-1.5" />
      <div className="p-6 sm:p-8">
        <p className="ml-auto w-fit rotate-3 rounded-md border-2 border-current px-2.5 py-1 font-mono text-xs font-semibold tracking-widest text-muted uppercase">
          {stamp}
        </p>
        <h1 className="mt-6 text-2xl font-semibold tracking-tight">{title}</h1>
        <div className="mt-2 space-y-2 text-muted">{children}</div>
        <div className="mt-6 flex flex-wrap gap-2">{actions}</div>
      </div>
      <div className="airmail h-1.5" />
    </div>
  )
}
