import axios, {
  type AxiosAdapter, AxiosHeaders, type AxiosInstance, type AxiosRequestConfig, type AxiosResponse, type AxiosResponseTransformer,
} from 'axios'
import type { Answer } from '../dialect.ts'
import { parseKeepingDigits } from './bigIntegers.ts'

export interface Reply extends Answer {
  /** The full URL, after `baseURL` and interceptors. */
  sentTo: string
}

type Received = Pick<AxiosResponse, 'data' | 'headers' | 'status'> & { config: AxiosRequestConfig }

/**
 * Sees what became of one request before the app's interceptors do. They may replace the response by its body, and an
 * error by anything.
 */
export class Witness {
  reply?: Reply
  /** What the adapter threw. */
  error?: unknown

  constructor (private readonly instance: AxiosInstance) {}

  /** The parts of an axios config through which it watches. */
  hooks (): Pick<AxiosRequestConfig, 'adapter' | 'transformResponse'> {
    return { adapter: this.adapter(), transformResponse: [this.transformer()] }
  }

  record ({ config, data, headers, status }: Received): Reply {
    const { url, baseURL, params, paramsSerializer } = config
    const received = AxiosHeaders.from(headers as AxiosHeaders)
    this.reply = {
      status,
      body: data,
      header: name => received.get(name)?.toString(),
      sentTo: this.instance.getUri({ url, baseURL, params, paramsSerializer }),
    }
    return this.reply
  }

  private adapter (): AxiosAdapter {
    return async config => {
      // An interceptor may send the config again, after renewing a token for example.
      this.reply = undefined
      this.error = undefined
      try {
        return await axios.getAdapter(this.instance.defaults.adapter ?? axios.defaults.adapter, config)(config)
      } catch (error) {
        this.error = error
        throw error
      }
    }
  }

  private transformer (): AxiosResponseTransformer {
    const chain = [this.instance.defaults.transformResponse ?? []].flat()
    const record = this.record.bind(this)
    return function (raw, headers, status = 200) {
      const parse = (text: unknown): unknown => chain.reduce((data, step) => step.call(this, data, headers, status), text)
      return record({ config: this, data: parseKeepingDigits(raw, parse), headers, status }).body
    }
  }
}
