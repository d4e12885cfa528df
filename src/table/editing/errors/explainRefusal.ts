import type { Failure } from '../store/records.ts'
import { type FieldError, readFieldErrors } from './fieldErrors.ts'
import { SaveConflict } from './saveConflict.ts'

const MAX_LENGTH = 300
/** The statuses that say that the row has changed on the server. */
const OUTDATED = [409, 412, 428]
/** Those of a client's errors that may pass by themselves. */
const PASSING = [401, 408, 419, 423, 425, 429]

/** An error of axios or ofetch, or one that is made like them. */
interface HttpError {
  response?: { status?: number, data?: unknown }
  status?: number
  statusCode?: number
  data?: unknown
}

/** 0 if there was no answer. */
function statusOf (error: Error): number {
  const { response, status, statusCode } = error as HttpError
  return response?.status ?? status ?? statusCode ?? 0
}

export const isOutdated = (error: Error): boolean => OUTDATED.includes(statusOf(error))

/** The server has answered that it will not do this. */
export function isFinal (error: Error): boolean {
  const status = statusOf(error)
  return status >= 400 && status < 500 && !PASSING.includes(status)
}

export interface Naming {
  /** The columns that an error may be about. */
  columns: readonly { key: string, title: string }[]
  /** Puts a field's name before its message. */
  name: (field: string, message: string) => string
  /** What a `SaveConflict` says where there are no two values to show. */
  conflict: string
}

/** So that `customer_id`, `customerId` and `customer.id` are one name. */
const squeezed = (name: string): string => name.toLowerCase().replace(/[._\-[\]]/g, '')

function columnOf (field: string, { columns }: Naming): Naming['columns'][number] | undefined {
  const withoutIndex = field.replace(/(\.\d+|\[\d+\])$/, '')
  const name = squeezed(withoutIndex)
  const names = [name, `${name}id`, name.replace(/id$/, '')]
  return columns.find(({ key }) => key === field)
    ?? names.map(other => columns.find(({ key }) => squeezed(key) === other)).find(Boolean)
}

function objectionsOf (error: Error, naming: Naming): FieldError[] {
  if (error instanceof SaveConflict) return [{ message: naming.conflict }]
  const { response, data } = error as HttpError
  const found = readFieldErrors(response?.data ?? data)
  return found.length > 0 ? found : [{ message: error.message }]
}

function toText (errors: FieldError[], naming: Naming): string {
  const text = errors.map(({ field, message }) => field ? naming.name(columnOf(field, naming)?.title || field, message) : message).join(' ')
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text
}

/** The reasons in the server's answer, each with the name of its field, or else the error's own message. */
export const refusalText = (error: Error, naming: Naming): string => toText(objectionsOf(error, naming), naming)

/**
 * What a refusal says to each cell that was sent. An error lands on its own cell if `mayLand` agrees, even on one that was
 * not sent. Every other cell has the errors under the names of their fields.
 */
export function explainRefusal (
  error: Error, sent: string[], naming: Naming, mayLand: (key: string) => boolean,
): Map<string, Failure> {
  const errors = objectionsOf(error, naming)
  const own = new Map<string, FieldError[]>()
  const others = errors.filter(({ field, message }) => {
    const key = field === undefined ? undefined : columnOf(field, naming)?.key
    if (key === undefined || !mayLand(key)) return true
    own.set(key, [...own.get(key) ?? [], { message }])
    return false
  })

  return new Map([...new Set([...sent, ...own.keys()])].map(key => {
    const said = own.has(key) ? [...own.get(key)!, ...others] : errors
    return [key, { message: toText(said, naming), isFinal: isFinal(error), isElsewhere: own.size > 0 && !own.has(key) }]
  }))
}
