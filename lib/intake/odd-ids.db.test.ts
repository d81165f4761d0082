import { expect, test } from 'vitest'
import { createNetwork } from '@/test/network'
import { discardUpload, submitUpload } from './decide-draft'
import { getUpload } from './get-upload'
import { listUploadResults } from './list-upload-results'
import { openUpload } from './open-upload'
import { previewColumns } from './sheets/preview-columns'
import { forgetMapping } from './sheets/saved-mappings'

const { context, actors } = await createNetwork()

const useCases = {
  getUpload,
  openUpload,
  submitUpload,
  discardUpload,
  listUploadResults,
  previewColumns,
  forgetMapping,
}

test.each(Object.entries(useCases))('%s finds nothing for an id with a NUL in it', async (_name, useCase) => {
  await expect(useCase(context, actors.bakery, 'upl_\0x')).rejects.toMatchObject({ code: 'not_found' })
})
