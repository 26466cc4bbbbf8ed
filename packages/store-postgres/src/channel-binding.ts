import pg from 'pg'

const UNBOUND = 'channel_binding=require needs TLS and a SCRAM password, and the server offers another login'

/** The driver uses channel binding if it is offered. This client gives its password to no other login. */
export class BindingClient extends pg.Client {
  #isBound = false

  constructor(config?: pg.ClientConfig) {
    super(config)
    const { connection } = this
    const hangUp = (): void => void connection.stream.destroy(new Error(UNBOUND))
    connection.on('authenticationCleartextPassword', hangUp)
    connection.on('authenticationMD5Password', hangUp)
    connection.on('authenticationSASL', ({ mechanisms }: { mechanisms: string[] }) => {
      if (!mechanisms.includes('SCRAM-SHA-256-PLUS')) hangUp()
    })
    connection.on('authenticationSASLFinal', () => {
      this.#isBound = true
    })
  }

  /** A server that asks for no password has not proved that it knows it. */
  checkBinding(): void {
    if (!this.#isBound) throw new Error(UNBOUND)
  }
}
