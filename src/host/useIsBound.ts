import { camelize, getCurrentInstance } from 'vue'

/** Returns whether the parent passes a prop, or listens for its changes. */
export function useIsBound (): (name: string) => boolean {
  const instance = getCurrentInstance()!
  return name => Object.entries(instance.vnode.props ?? {}).some(([key, value]) => {
    return value !== undefined && [name, `onUpdate:${name}`].includes(camelize(key))
  })
}
