import type { MirrorStatus } from '@registry/core/admin'

const BUCKET_SECONDS = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60]
const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'DELETE', 'OPTIONS']

/** The requests of one mount. No label comes from a request as it was sent, so their number is bounded. */
export class Meter {
  readonly mount: string
  /** By method, then by status. */
  readonly counts = new Map([...METHODS, 'other'].map((method) => [method, new Map<number, number>()]))
  /** One for each bound, and one beyond the last. */
  readonly buckets = new Float64Array(BUCKET_SECONDS.length + 1)
  seconds = 0
  /** How often a stored file or record was found lost or damaged. */
  damage = 0

  constructor(mount: string) {
    this.mount = mount
  }

  record(method: string, status: number, seconds: number): void {
    const counts = this.counts.get(method) ?? (this.counts.get('other') as Map<number, number>)
    counts.set(status, (counts.get(status) ?? 0) + 1)
    let bucket = 0
    while (seconds > (BUCKET_SECONDS[bucket] ?? Number.POSITIVE_INFINITY)) bucket++
    this.buckets[bucket] = (this.buckets[bucket] as number) + 1
    this.seconds += seconds
  }
}

/** Prometheus's text format. */
export function formatMetrics(meters: readonly Meter[], mirrors: readonly MirrorStatus[]): string {
  const lines = [
    '# HELP registry_requests_total Requests answered.',
    '# TYPE registry_requests_total counter',
    ...meters.flatMap(countLines),
    '# HELP registry_request_seconds Time until the response began.',
    '# TYPE registry_request_seconds histogram',
    ...meters.flatMap(histogramLines),
    '# HELP registry_damage_total Times that a stored file or record was found lost or damaged.',
    '# TYPE registry_damage_total counter',
    ...meters.map(({ mount, damage }) => `registry_damage_total{mount="${mount}"} ${damage}`),
    '# HELP registry_mirror_age_seconds Time since the last run of a mirror in which nothing failed.',
    '# TYPE registry_mirror_age_seconds gauge',
    ...mirrors.map(ageLine),
  ]
  return `${lines.join('\n')}\n`
}

function ageLine({ protocol, url, time }: MirrorStatus): string {
  const age = Math.max(Date.now() - time, 0) / 1000
  return `registry_mirror_age_seconds{mount="${protocol}",upstream=${JSON.stringify(url)}} ${age}`
}

function countLines({ mount, counts }: Meter): string[] {
  return [...counts].flatMap(([method, byStatus]) =>
    [...byStatus].map(
      ([status, count]) =>
        `registry_requests_total{mount="${mount}",method="${method}",status="${status}"} ${count}`,
    ),
  )
}

function histogramLines({ mount, buckets, seconds }: Meter): string[] {
  let total = 0
  const lines = Array.from(buckets, (count, index) => {
    total += count
    return `registry_request_seconds_bucket{mount="${mount}",le="${BUCKET_SECONDS[index] ?? '+Inf'}"} ${total}`
  })
  return [
    ...lines,
    `registry_request_seconds_sum{mount="${mount}"} ${seconds}`,
    `registry_request_seconds_count{mount="${mount}"} ${total}`,
  ]
}
