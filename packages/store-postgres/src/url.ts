// A connection URL as libpq reads it. That is not the URL standard: there may be several hosts, and a plus is a plus.
// No message here repeats the URL, since one that is wrong may hold a secret anywhere.

const FORM = /^postgres(?:ql)?:\/\/(?:([^@/?]*)@)?([^@/?]*)(?:\/([^?]*))?(?:\?(.*))?$/s
const ADDRESS = /^(?:\[([^\]]+)\]|([^:[\]]*))(?::(\d*))?$/
/** Wider than a parser's idea of it, which takes a password with a `/` or `?` for a port and what follows. */
const PASSWORD = /^[^/]*\/\/(?!\[)[^/:]*:(?!\d+\/[^@]*\?.*=[^&]*@).*@/s

/** The URL's parts and parameters under libpq's names. `host` and `port` are lists, with commas. */
export function readUrl(url: string): Map<string, string> {
  const parts = FORM.exec(url)
  if (PASSWORD.test(url)) throw holdsPassword()
  if (!parts) throw malformed()
  const [, user = '', authority = '', dbname = '', query = ''] = parts
  const addresses = authority.split(',').map((text) => {
    const address = ADDRESS.exec(text)
    if (!address) throw malformed()
    return { host: address[1] ?? address[2], port: address[3] }
  })
  const host = addresses.map(({ host }) => host).join(',')
  const port = addresses.map(({ port }) => port).join(',')
  const given = Object.entries({ user, host, port, dbname }).filter(([, value]) => value)
  const settings = new Map(given.map(([name, value]) => [name, decode(value)]))
  for (const pair of query.split('&').filter(Boolean)) {
    const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(pair)?.map(decode) ?? []
    if (!name) throw malformed()
    if (/^(ssl)?password$/i.test(name)) throw holdsPassword()
    // JDBC's spelling, which libpq takes too.
    if (name === 'ssl' && value === 'true') settings.set('sslmode', 'require')
    else settings.set(name, value)
  }
  return settings
}

function decode(text: string): string {
  try {
    if (!text.includes('%00')) return decodeURIComponent(text)
  } catch {}
  throw new Error('The PostgreSQL URL has a % that encodes no character; write a % itself as %25')
}

const holdsPassword = (): Error =>
  new Error('The PostgreSQL URL must not hold a password; set PGPASSWORD instead')

const malformed = (): Error =>
  new Error('A PostgreSQL URL has the form postgres://user@host:port/database?name=value, with no password')
