/** Puts the cursor in one of the form's controls, with its text selected so that typing replaces it. */
export function focusField(name: string): void {
  const control = document.querySelector<HTMLElement>(`main [name="${name}"]`)
  control?.focus()
  // Focus alone counts a cell behind the running total as being in view.
  control?.scrollIntoView({ block: 'nearest' })
  if (control instanceof HTMLInputElement) control.select()
}
