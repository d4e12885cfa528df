export type Choice = string | number | boolean

/** A prop that the reader can change. The first choice is the one that a story starts with. */
export interface Control {
  choices: readonly Choice[]
  hint: string
}

export interface Story {
  /** The story's part of the URL. */
  id: string
  title: string
  icon: string
  /** The component, in this folder. Those of ours in it get the controls and the listeners. */
  file: string
  summary: string
  /** Where the rows come from. */
  data: string
  credits?: { text: string, href: string }[]
  /** Wants the whole width, so the panel goes under it. */
  wide?: boolean
  /** The names under which the story keeps its own state in the URL. */
  queryNames?: string[]
  controls: Record<string, Control>
  /** The events to log. */
  events: string[]
}
