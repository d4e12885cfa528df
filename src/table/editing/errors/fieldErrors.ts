import { type Fields, isObject } from '../../values/cellField.ts'

/** One of a server's objections. Without a `field` it concerns the whole request. */
export interface FieldError {
  /** A path with dots, as the server names it. */
  field?: string
  message: string
}

/** Where servers put their reason: plain JSON, problem details and FastAPI, JSON:API, OData. */
const REASON_NAMES = ['message', 'detail', 'errors', 'error', 'msg', 'title']
const MAX_DEPTH = 8

const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== ''

function reasonIn (body: unknown, depth = 0): string | undefined {
  // A proxy's error page is no message.
  if (typeof body === 'string') return /^\s*(<(!doctype|html)|$)/i.test(body) ? undefined : body
  if (!isObject(body) || depth > MAX_DEPTH) return undefined
  const candidates = Array.isArray(body) ? body.slice(0, 1) : REASON_NAMES.map(name => body[name])
  return candidates.map(part => reasonIn(part, depth + 1)).find(Boolean)
}

/** FastAPI's `loc`, Spring's `property` and `field`, JSON:API's pointer, or OData's `target`. */
function fieldOf ({ loc, property, field, source, target }: Fields): string | undefined {
  const pointer = isObject(source) && isText(source.pointer) ? source.pointer : ''
  const inPointer = pointer.replace(/^\/data(\/(attributes|relationships))?/, '').split('/').filter(Boolean)
  const inLoc = Array.isArray(loc) ? loc.slice(loc[0] === 'body' ? 1 : 0) : []
  return [inLoc.join('.'), inPointer.join('.'), property, field, target].find(isText)?.replaceAll('/', '.')
}

function fromList (list: unknown[]): FieldError[] {
  return list.flatMap(entry => {
    const message = reasonIn(isObject(entry) ? entry.defaultMessage ?? entry : entry)
    return message ? { field: isObject(entry) ? fieldOf(entry) : undefined, message } : []
  })
}

/** Django and Laravel list their messages under the names of the fields, and Django nests them as the row is nested. */
function fromNames (part: unknown, path: string[]): FieldError[] {
  if (!isObject(part) || path.length > MAX_DEPTH) return []
  const field = path.filter(name => !['non_field_errors', '__all__'].includes(name)).join('.') || undefined
  if (Array.isArray(part) && part.length > 0 && part.every(isText)) return [{ field, message: part.join(' ') }]
  return Object.entries(part).flatMap(([name, inner]) => fromNames(inner, [...path, name]))
}

/** WordPress names the fields with a message for each, or lists those that are missing. */
function fromParams (params: Fields, reason: string): FieldError[] {
  if (Array.isArray(params)) return params.filter(isText).map(field => ({ field, message: reason }))
  return Object.entries(params).flatMap(([field, message]) => isText(message) ? { field, message } : [])
}

/** PostgREST passes on the database's prose. */
function fromProse ({ message, details }: Fields, reason: string): FieldError[] {
  const field = /column "([^"]+)"/.exec(String(message))?.[1] ?? /^Key \(([^(), ]+)\)=/.exec(String(details))?.[1]
  return [{ field, message: reason }]
}

function byField (body: Fields, reason: string): FieldError[] {
  const { errors, detail, error, data } = body
  const list = [errors, detail, isObject(error) && error.details].find(part => Array.isArray(part) && part.some(isObject))
  if (list) return fromList(list as unknown[])
  if (isObject(error) && isText(error.target)) return fromList([error])
  if (isObject(errors) && !Array.isArray(errors)) return fromNames(errors, [])
  if (isObject(data) && isObject(data.params)) return fromParams(data.params, reason)
  if (isText(body.code) && 'details' in body) return fromProse(body, reason)
  // Beside a reason in plain words, lists are something else, such as a stack trace.
  const hasOwnReason = Array.isArray(errors) || REASON_NAMES.some(name => isText(body[name]))
  return hasOwnReason ? [] : fromNames(body, [])
}

/** The objections in the body of a refusal, in any of the shapes that common servers use. */
export function readFieldErrors (body: unknown): FieldError[] {
  const reason = reasonIn(body)
  const found = isObject(body) ? byField(body, reason ?? '').filter(({ message }) => message) : []
  if (found.length > 0) return found
  return reason ? [{ message: reason }] : []
}
