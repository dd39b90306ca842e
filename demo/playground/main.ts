// `npm run playground`
import { startPlayground } from './server.ts'

const { url } = await startPlayground(Number(process.env.PORT ?? 0))
console.log(`\nOpen ${url} in a browser. Press Ctrl+C to stop.`)
// Exiting this way lets the APIs be stopped too.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit())
