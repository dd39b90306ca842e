// One API, started by rig/api.ts.
import { writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { Session } from 'node:inspector/promises'
import { listen } from '../../demo/local/listen.ts'
import type { ApiSettings, Command, Usage } from './api.ts'
import { buildApp, connectStores } from './app.ts'

const settings = JSON.parse(process.argv[2] ?? '') as ApiSettings
const stores = await connectStores(settings)
const inspector = new Session()

let handle = await buildApp(settings, stores)
const server = createServer({ maxHeaderSize: 64 * 1024, keepAliveTimeout: 600_000 }, (req, res) =>
  handle(req, res),
)

/** Node 20 cannot tell this. */
function mainThreadTime(): number {
  const usage = (process as { threadCpuUsage?(): NodeJS.CpuUsage }).threadCpuUsage?.()
  return usage ? usage.user + usage.system : 0
}

process.on('disconnect', () => process.exit())
process.on('message', async ({ secrets, collect, startProfile, saveProfile }: Command) => {
  if (secrets) handle = await buildApp({ ...settings, secrets }, stores)
  if (collect) globalThis.gc?.()
  if (startProfile) {
    inspector.connect()
    await inspector.post('Profiler.enable')
    await inspector.post('Profiler.start')
  }
  if (saveProfile) writeFileSync(saveProfile, JSON.stringify((await inspector.post('Profiler.stop')).profile))
  const { user, system } = process.cpuUsage()
  process.send?.({
    cpu: user + system,
    mainThread: mainThreadTime(),
    ...process.memoryUsage(),
  } satisfies Usage)
})
process.send?.((await listen(server)).url)
