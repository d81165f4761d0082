import { and, eq, lt, sql } from 'drizzle-orm'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { uploads } from '@/db/schema/intake'
import type { Context } from '@/lib/context'
import type { UploadStatus } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'
import { selectUploads, uploadsVisibleTo, type UploadSummary } from './upload-view'

export interface UploadFilter extends PageRequest {
  status?: UploadStatus
  /** Part of the file's name. */
  search?: string
}

/** Newest first. */
export function listUploads(
  { db }: Context,
  actor: Actor,
  filter: UploadFilter = {},
): Promise<Page<UploadSummary>> {
  const { status, search, after } = filter
  const where = and(
    uploadsVisibleTo(actor),
    status && eq(uploads.status, status),
    search ? sql`strpos(lower(${uploads.name}), lower(${search})) > 0` : undefined,
    after ? lt(uploads.id, after) : undefined,
  )
  return fetchPage(
    filter,
    (upload: UploadSummary) => upload.id,
    (limit) => selectUploads(db, where, limit),
  )
}
