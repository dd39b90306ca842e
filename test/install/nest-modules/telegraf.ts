import { Public } from 'dpop-guard/nest'
import { getBotToken, Hears, TelegrafModule, Update } from 'nestjs-telegraf'
import { PLATFORMS, report, serve } from './serve.ts'

const ran = []

@Update()
class Bot {
  @Hears('closed') closed() {
    ran.push('closed')
  }
  @Hears('public') @Public() open() {
    ran.push('public')
  }
}

report(async () => {
  // The bot is not launched and knows its own name, so it calls no server.
  const imports = [TelegrafModule.forRoot({ token: 'none', launchOptions: false })]
  const { app } = await serve(PLATFORMS.Express(), { imports, providers: [Bot] })
  const bot = Object.assign(app.get(getBotToken()), { botInfo: { id: 1, username: 'bot' } })
  for (const text of ['closed', 'public'])
    await bot.handleUpdate({ message: { text, chat: { id: 1 } } }).catch(() => {})
  return ran
})
