import { isObject } from '../../values/cellField.ts'

const MAX_LENGTH = 300
/** Where servers put their reason: plain JSON, problem details and FastAPI, JSON:API, OData. */
const REASON_FIELDS = ['message', 'detail', 'errors', 'error', 'msg', 'title']

function reasonIn (body: unknown): string | undefined {
  // A proxy's error page is no message.
  if (typeof body === 'string') return /^\s*(<(!doctype|html)|$)/i.test(body) ? undefined : body
  if (Array.isArray(body)) return reasonIn(body[0])
  if (!isObject(body)) return undefined
  // Django and Laravel list their reasons under the names of the fields.
  const candidates = [...REASON_FIELDS.map(name => body[name]), ...Object.values(body).filter(Array.isArray)]
  return candidates.map(reasonIn).find(Boolean)
}

/** The reason in the server's answer, if the error carries one as those of axios and ofetch do, or else the error's own. */
export function refusalText (error: Error): string {
  const { response, data } = error as { response?: { data?: unknown }, data?: unknown }
  const text = reasonIn(response?.data ?? data) ?? error.message
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text
}
