import { createServer } from 'node:http'

/** A server on this machine, on a port and so an origin of its own. */
export async function host(handle) {
  const server = createServer(handle)
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening))
  const close = () => server.close().closeAllConnections()
  return { origin: `http://127.0.0.1:${server.address().port}`, close }
}
