import type { KeyboardEvent } from 'react'

/** Enter moves on and never submits. Ctrl+Enter, or ⌘+Enter, submits from anywhere in the form. */
export function handleFormKey(event: KeyboardEvent<HTMLFormElement>): void {
  const { target, currentTarget: form } = event
  if (event.key !== 'Enter' || event.defaultPrevented || event.nativeEvent.isComposing) return
  if (event.ctrlKey || event.metaKey) {
    event.preventDefault()
    // A key held down must not carry on through the review.
    if (!event.repeat) form.requestSubmit()
  } else if (target instanceof HTMLInputElement) {
    event.preventDefault()
    const stops = [...form.querySelectorAll<HTMLElement>('input, [type=submit]')]
    stops[stops.indexOf(target) + (event.shiftKey ? -1 : 1)]?.focus()
  }
}
