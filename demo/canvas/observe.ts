import { type Component, defineComponent, h, mergeProps, onMounted, shallowRef } from 'vue'
import type { Usage } from '../messages.ts'

export interface Observer {
  /** The controls' values and the log's listeners. */
  addedProps: () => Record<string, unknown>
  onUsage: (usage: Usage) => void
}

const isListener = (name: string): boolean => /^on[A-Z]/.test(name)
const toEvent = (listener: string): string => listener[2].toLowerCase() + listener.slice(3)

/** Stands in for one of our components inside a story, so that the story's own source holds none of the demo's wiring. */
export function observe (name: string, component: Component, { addedProps, onUsage }: Observer): Component {
  return defineComponent({
    inheritAttrs: false,
    setup (_, { attrs, slots, expose }) {
      const inner = shallowRef<object>({})
      expose(new Proxy({}, {
        get: (_target, member) => Reflect.get(inner.value ?? {}, member),
        has: (_target, member) => member in (inner.value ?? {}),
      }))
      onMounted(() => onUsage({
        component: name,
        props: Object.keys(attrs).filter(attribute => !isListener(attribute)),
        events: Object.keys(attrs).filter(isListener).map(toEvent),
        slots: Object.keys(slots).filter(slot => slot !== '_'),
      }))
      return () => h(component, mergeProps(attrs, addedProps(), { ref: inner }), slots)
    },
  })
}
