/**
 * What a writer throws, at any point, when its format cannot hold a payment. The remittance is then
 * delivered as an 820, and a download is refused. The seller reads the message: a whole sentence that
 * names the payment and the cause, and no account number.
 */
export class DoesNotFit extends Error {
  override readonly name = 'DoesNotFit'
}

/** Goes by name, because the web bundle can hold more than one copy of the class. */
export function isDoesNotFit(error: unknown): error is DoesNotFit {
  return error instanceof Error && error.name === 'DoesNotFit'
}
