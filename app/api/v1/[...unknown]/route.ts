import { notFound } from '@/lib/core/app-error'
import { apiRoute } from '../_lib/api-route'

/** A program that mistypes a path gets problem JSON, not a web page. */
const refuse = apiRoute<{ unknown: string[] }>(() => Promise.reject(notFound('route')))

export { refuse as GET, refuse as POST, refuse as PUT, refuse as PATCH, refuse as DELETE }
