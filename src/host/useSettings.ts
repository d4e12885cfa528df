import { useDefaults } from 'vuetify'

type Props = Record<string, unknown>

interface Defaults {
  settings: Props
  ownDefaults: (keys: string[]) => Props
}

/**
 * Applies Vuetify's `defaults` to our props: those under our name, then those under the wrapped component's, then the
 * global ones. `ownDefaults` gives the first kind for any props, so that they can be handed to the wrapped one.
 */
export function useSettings (props: Props, name: string, wrappedName: string): Defaults {
  const wrapped = useDefaults(props, wrappedName)
  const global = useDefaults<Props>({}, 'global')
  const own = useDefaults<Props>({}, name)
  // Where our name has no default, `useDefaults` answers with the global one.
  const ownDefault = (key: string) => own[key] === global[key] ? undefined : own[key]

  const settings = new Proxy(props, {
    get (_, key: string) {
      const value = wrapped[key]
      return key === 'class' || key === 'style' ? [own[key], value] : ownDefault(key) ?? value
    },
  })
  return {
    settings,
    ownDefaults: keys => Object.fromEntries(keys.map(key => [key, ownDefault(key)]).filter(([, value]) => value !== undefined)),
  }
}
