import { type Api, type Exchange, SCENES, type Scene } from './scenes.ts'
import { finishSignIn, type Identity, startSignIn } from './sign-in.ts'
import { card, decode, element, facts } from './view.ts'

const byId = <Type extends HTMLElement>(id: string): Type => document.getElementById(id) as Type
const signIn = byId<HTMLButtonElement>('sign-in')
const scenes = byId<HTMLFieldSetElement>('scenes')

const settings = await fetch('/settings.json')
const { issuer, audience, apis } = (await settings.json()) as {
  issuer: string
  audience: string
  apis: Api[]
}
const log = new EventSource('/events')
await new Promise((resolve) => log.addEventListener('open', resolve))
let api = apis[0] as Api

function report(problem: unknown): undefined {
  byId('problem').textContent = String(problem)
  if (problem) byId('problem').scrollIntoView({ block: 'center' })
}

async function play(scene: Scene, identity: Identity): Promise<void> {
  const section = element(
    'section',
    {},
    element('h3', {}, `${scene.title} · ${api.name}`, element('small', {}, scene.hint)),
  )
  byId('empty').hidden = true
  byId('results').prepend(section)
  report('')
  scenes.disabled = true
  function show(exchange: Exchange): void {
    section.append(card(exchange))
    // On a phone the results are below the controls. Where they do not all fit, the last one is the point.
    section.scrollIntoView()
    section.lastElementChild?.querySelector('.binding')?.scrollIntoView({ block: 'nearest' })
  }
  await scene.play({ api, identity, log, show }).catch(report)
  scenes.disabled = false
}

for (const choice of apis) {
  const input = element('input', { type: 'radio', name: 'api', checked: choice === api })
  input.addEventListener('change', () => {
    api = choice
  })
  byId('apis').append(element('label', {}, input, choice.name))
}

const identity = await finishSignIn(issuer, audience).catch(report)
for (const scene of SCENES) {
  const onclick = (): unknown => identity && play(scene, identity)
  scenes.append(element('button', { type: 'button', onclick }, scene.title, element('small', {}, scene.hint)))
}

signIn.addEventListener('click', () => startSignIn(issuer, audience).catch(report))
signIn.disabled = false
if (identity) {
  const { sub, scope, cnf } = decode(identity.token, 1)
  const key = identity.keys.privateKey.extractable ? 'extractable' : 'non-extractable'
  byId('identity').append(...facts({ user: sub, scope, 'bound to': (cnf as { jkt: string }).jkt, key }))
  byId('identity').hidden = false
  signIn.hidden = true
  scenes.disabled = false
}
