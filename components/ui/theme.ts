export const THEMES = ['system', 'light', 'dark'] as const
export type Theme = (typeof THEMES)[number]

/** A cookie, so that the server renders the chosen theme and the page never flashes the other. */
export const THEME_COOKIE = 'remitbox-theme'

export function readTheme(value: string | undefined): Theme {
  return THEMES.find((theme) => theme === value) ?? 'system'
}
