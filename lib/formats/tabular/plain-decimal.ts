/** Moves the point of `1.5E+3` in the text, so that the value never becomes a float. */
export function plainDecimal(stored: string): string | undefined {
  const [, sign, whole, fraction = '', exponent = '0'] =
    /^([-+]?)(\d*)(?:\.(\d*))?(?:E([-+]?\d{1,3}))?$/i.exec(stored) ?? []
  if (whole === undefined || stored.length > 400 || whole + fraction === '') return undefined
  const point = whole.length + Number(exponent)
  const digits = ('0'.repeat(Math.max(0, -point)) + whole + fraction).padEnd(point, '0')
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0'
  const after = digits.slice(Math.max(0, point)).replace(/0+$/, '')
  return `${sign === '-' ? '-' : ''}${before}${after && `.${after}`}`
}
