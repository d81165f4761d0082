'use client'

import { unstable_rethrow, useRouter } from 'next/navigation'
import { use, useEffect, useRef, useState, useTransition, type ReactNode } from 'react'
import type { Problem } from '@/lib/core/problems'
import type { ActionResult } from './action-result'
import { Alert } from './alert'
import { CloseDialogContext, FormStateContext } from './form-state'
import { showToast } from './toast'

export type FormAction<T> = (data: FormData) => Promise<ActionResult<T>>

interface ActionFormProps<T> {
  action: FormAction<T>
  /** Announced when the action succeeds. */
  success?: string
  onSuccess?: (value: T) => void
  resetOnSuccess?: boolean
  /** A form in a dialog closes it on success, unless this is set. */
  keepOpen?: boolean
  className?: string
  children: ReactNode
}

interface Refusal {
  problems: readonly Problem[]
  /** What no field can show. */
  messages: string[]
}

const NO_ANSWER = 'Remitbox did not answer as expected. Reload the page to see whether this went through.'

/** A form over a server action. It runs once at a time, keeps its input, and refreshes the page on success. */
export function ActionForm<T>({
  action,
  success,
  onSuccess,
  resetOnSuccess,
  keepOpen,
  className = 'flex flex-col gap-4',
  children,
}: ActionFormProps<T>): ReactNode {
  const router = useRouter()
  const closeDialog = use(CloseDialogContext)
  const form = useRef<HTMLFormElement>(null)
  // State changes too late to stop a second submit in the same tick.
  const isRunning = useRef(false)
  const [pending, startTransition] = useTransition()
  const [refusal, setRefusal] = useState<Refusal>()

  useEffect(() => {
    if (refusal) form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus()
  }, [refusal])

  function finish(result: ActionResult<T>): void {
    if (!result.ok) {
      const { problems, message } = result
      const unplaced = problems.filter(({ location }) => !hasField(form.current, location))
      const messages = problems.length === 0 ? [message] : unplaced.map((problem) => problem.message)
      return setRefusal({ problems, messages: [...new Set(messages)] })
    }
    setRefusal(undefined)
    if (success) showToast(success)
    if (resetOnSuccess) form.current?.reset()
    if (!keepOpen) closeDialog?.()
    startTransition(() => {
      router.refresh()
      onSuccess?.(result.value)
    })
  }

  function submit(data: FormData): void {
    if (isRunning.current) return
    isRunning.current = true
    startTransition(async () => {
      try {
        finish(await action(data))
      } catch (error) {
        unstable_rethrow(error)
        setRefusal({ problems: [], messages: [NO_ANSWER] })
      } finally {
        isRunning.current = false
      }
    })
  }

  return (
    <form
      ref={form}
      className={className}
      // `action` catches a submit made before hydration. After it, `onSubmit` keeps React from clearing the fields.
      action={submit}
      onSubmit={(event) => {
        event.preventDefault()
        submit(new FormData(event.currentTarget, (event.nativeEvent as SubmitEvent).submitter))
      }}
    >
      {refusal && refusal.messages.length > 0 && (
        <Alert tone="danger" className="col-span-full w-full">
          {refusal.messages.map((message) => (
            <p key={message}>{message}</p>
          ))}
        </Alert>
      )}
      <FormStateContext value={{ pending, problems: refusal?.problems ?? [] }}>{children}</FormStateContext>
    </form>
  )
}

function hasField(form: HTMLFormElement | null, name: string): boolean {
  return Boolean(form?.querySelector(`[name="${CSS.escape(name)}"]:not([type=hidden])`))
}
