import type { Answer } from '../dialect.ts'

const NO_CONTENT = 204

export const isSuccess = ({ status }: Answer): boolean => status < 300

export const hasContent = (answer: Answer): boolean => isSuccess(answer) && answer.status !== NO_CONTENT

/** Whether the same request may succeed later. */
export const mayPass = ({ status }: Answer): boolean => status >= 500 || status === 429

export const isGone = ({ status }: Answer): boolean => status === 404 || status === 410
