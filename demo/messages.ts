import type { Conditions, Exchange } from '../mocks/index.ts'
import type { Choice } from './stories/story.ts'

export type StoryQuery = Record<string, string | undefined>

/** What the shell asks the canvas to show. */
export interface Scene {
  story: string
  /** The story starts afresh when this changes. */
  run: number
  args: Record<string, Choice>
  /** The part of the page's URL that belongs to the story. */
  query: StoryQuery
  theme: string
  language: string
  rtl: boolean
  conditions: Conditions
}

export interface StoryEvent {
  name: string
  detail: string
}

/** What a story gives one of our components. */
export interface Usage {
  component: string
  props: string[]
  events: string[]
  slots: string[]
}

/** What the canvas tells the shell. */
export type Report =
  | { type: 'ready' }
  | { type: 'failed', reason: string }
  | { type: 'event', event: StoryEvent }
  | { type: 'usage', usage: Usage }
  | { type: 'query', query: StoryQuery }
  | { type: 'exchange', exchange: Exchange }

/** One end of the line between the shell and the canvas in its frame. Returns the function that sends. */
export function connect<Sent, Received> (
  other: () => Window | null | undefined,
  receive: (message: Received) => void,
): (message: Sent) => void {
  addEventListener('message', ({ source, origin, data }) => {
    if (source === other() && origin === location.origin && data?.demo) receive(data.demo)
  })
  return message => other()?.postMessage({ demo: message }, location.origin)
}
