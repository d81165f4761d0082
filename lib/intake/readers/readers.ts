import { fixedWidthReader } from './fixed-width-reader'
import type { UploadReader } from './upload-reader'
import { x12Reader } from './x12-reader'

/** The formats that a company's orders come in. The first that recognizes a file reads it. */
export const ORDER_READERS: readonly UploadReader[] = [x12Reader, fixedWidthReader]
