import { useDefaults } from 'vuetify'

type Props = Record<string, unknown>

interface Defaults<Settings> {
  settings: Settings
  ownDefaults: (keys: string[]) => Props
}

/**
 * Applies Vuetify's `defaults` to our props: those under our name, then those under the wrapped component's, then the
 * global ones. `ownDefaults` gives the first kind for any props, so that they can be handed to the wrapped one.
 */
export function useSettings<Settings> (props: Props, name: string, wrappedName: string): Defaults<Settings> {
  const wrapped = useDefaults(props, wrappedName)
  const global = useDefaults<Props>({}, 'global')
  const own = useDefaults<Props>({}, name)
  // Where our name has no default, `useDefaults` answers with the global one.
  const ownDefault = (key: string): unknown => own[key] === global[key] ? undefined : own[key]

  function read (key: string): unknown {
    const isMerged = key === 'class' || key === 'style'
    return isMerged ? [own[key], wrapped[key]] : ownDefault(key) ?? wrapped[key]
  }

  return {
    settings: new Proxy(props, { get: (_, key: string) => read(key) }) as Settings,
    ownDefaults: keys => Object.fromEntries(keys.map(key => [key, ownDefault(key)]).filter(([, value]) => value !== undefined)),
  }
}
