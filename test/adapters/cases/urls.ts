import { API, credentials } from '../../support/signing.ts'

const call =
  (htu, path = '/orders', headers = {}) =>
  (token) => ({
    raw: true,
    path,
    headers: { host: 'api.example.com', ...credentials(token, { htu }), ...headers },
  })
const host = (value, htu = `${API}/orders`) => call(htu, '/orders', { host: value })
const MISMATCH = 'proof_htu_mismatch'
const OTHER = 'https://other.example'
const forwarded = { 'x-forwarded-host': 'other.example:8443', 'x-forwarded-proto': 'https' }
/** Hono's `c.req.url` starts with whatever Host says, so there a callback builds on the path. */
const targetOf = (request) => request.url ?? request.req.path
/** @hono/node-server makes no `Request` of these, and answers 400 itself. */
const unparsed = (node) => ({ node, fetch: 'bad_request' })
/** A `Request` has its dot segments resolved, so the route that runs is the one that the proof names. */
const resolved = { node: MISMATCH, fetch: 'ok' }
/** Hono has no trust-proxy setting, so forwarded headers are never believed. */
const unforwarded = (node) => ({ node, fetch: MISMATCH })
const resolving = { publicUrl: (request) => new URL(targetOf(request), API) }
const two = { publicUrl: [API, OTHER] }

export default [
  [
    'Host cannot smuggle a path',
    unparsed('host_malformed'),
    call(`${API}/a`, '/b', { host: 'api.example.com/a?' }),
  ],
  ...['user@api.example.com', 'api.example.com:99999', 'a b', '[::g]', '[:::]', 'a,b'].map((value) => [
    `Host ${value} is malformed`,
    value === 'a,b' ? 'host_malformed' : unparsed('host_malformed'),
    host(value),
  ]),
  ['two Host lines are refused', 'host_malformed', host(['api.example.com', 'other.example'])],
  ['Host cannot choose the origin', MISMATCH, host('other.example', `${OTHER}/orders`)],
  ['Host cannot choose an http origin', MISMATCH, host('other.example', 'http://other.example/orders')],
  [
    'a host that starts like loopback is not',
    MISMATCH,
    host('127.0.0.1.other.example', 'http://127.0.0.1.other.example/orders'),
  ],
  [
    'X-Forwarded-Host cannot choose the origin',
    MISMATCH,
    call(`${OTHER}:8443/orders`, '/orders', forwarded),
    {},
    { trustProxy: true },
  ],
  ['an absolute target cannot choose the origin', MISMATCH, call(`${OTHER}/orders`, `${OTHER}/orders`)],
  ['an absolute target passes for our origin', 'ok', call(`${API}/orders`, `${API}/orders?a`)],
  ["the audience's origin serves behind a proxy", 'ok', host('orders_api.internal:8080')],
  ...['localhost:3000', '127.0.0.1', '[::1]:80'].map((value) => [
    `loopback ${value} needs no set-up`,
    'ok',
    host(value, `http://${value}/orders`),
  ]),
  ['a loopback proof must name this port', MISMATCH, host('localhost:3000', 'http://localhost:3001/orders')],
  [
    'publicUrl ends the loopback rule',
    MISMATCH,
    host('localhost', 'http://localhost/orders'),
    { publicUrl: API },
  ],
  ["publicUrl replaces the audience's origin", MISMATCH, call(`${API}/orders`), { publicUrl: OTHER }],
  ['any publicUrl serves if Host names none', 'ok', host('internal', `${OTHER}/orders`), two],
  [
    'only the publicUrl that Host names serves',
    MISMATCH,
    host('API.example.com:443', `${OTHER}/orders`),
    two,
  ],
  ['a gateway may strip a prefix', 'ok', call(`${API}/orders/7`, '/7'), { publicUrl: `${API}/orders/` }],
  ['a gateway may strip the whole path', 'ok', call(`${API}/orders`, '/'), { publicUrl: `${API}/orders` }],
  ['the stripped prefix is required', MISMATCH, call(`${API}/7`, '/7'), { publicUrl: `${API}/orders` }],
  [
    'a proof for the prefix opens nothing below it',
    MISMATCH,
    call(`${API}/orders`, '/7'),
    { publicUrl: `${API}/orders` },
  ],
  [
    'publicUrl may compute the URL',
    'ok',
    call(`${OTHER}/v2/orders`),
    { publicUrl: (request) => new URL(`${OTHER}/v2${targetOf(request)}`) },
  ],
  ...[
    [`${OTHER}/orders`, `${OTHER}/orders`],
    [`${OTHER}/orders`, '//other.example/orders'],
    [`${API}/a/b`, '/a\\b', unparsed(MISMATCH)],
    [`${API}/b`, '/a/../b', resolved],
  ].map(([htu, path, expected = MISMATCH]) => [
    `new URL() in publicUrl cannot make ${path} into ${htu}`,
    expected,
    call(htu, path),
    resolving,
  ]),
  [
    'a computed URL may keep a double slash',
    'ok',
    call(`${API}//a`, '//a'),
    { publicUrl: (request) => API + targetOf(request) },
  ],
  [
    'a computed URL that is none matches nothing',
    MISMATCH,
    call('undefined'),
    { publicUrl: () => undefined },
  ],
  [
    'a publicUrl that throws is an outage',
    'callback_failed',
    call(`${API}/orders`),
    { publicUrl: () => new URL('') },
  ],
  [
    'trustHost believes Host and its port',
    'ok',
    host('other.example:81', 'http://other.example:81/orders'),
    { trustHost: true },
  ],
  [
    'trustHost believes a trusted proxy',
    unforwarded('ok'),
    call(`${OTHER}:8443/orders`, '/orders', forwarded),
    { trustHost: true },
    { trustProxy: true },
  ],
  [
    'trustHost believes no other proxy',
    MISMATCH,
    call('http://other.example:8443/orders', '/orders', forwarded),
    { trustHost: true },
  ],
  [
    'trustHost checks the forwarded host',
    unforwarded('host_malformed'),
    call(`${API}/a`, '/b', { ...forwarded, 'x-forwarded-host': 'api.example.com/a?' }),
    { trustHost: true },
    { trustProxy: true },
  ],
  [
    'trustHost checks the forwarded protocol',
    unforwarded('host_malformed'),
    call(`${API}/a`, '/b', { 'x-forwarded-proto': `${API}/a?` }),
    { trustHost: true },
    { trustProxy: true },
  ],
  ['the path is taken before a mount', 'ok', call(`${API}/api/orders`, '/api/orders'), {}, { at: '/api' }],
  [
    'the path below a mount is not the path',
    MISMATCH,
    call(`${API}/orders`, '/api/orders'),
    {},
    { at: '/api' },
  ],

  ...[
    ['HTTPS://API.example.com:443/orders', '/orders'],
    [`${API}/orders?a=1#b`, '/orders?c=2'],
    [API, '/'],
    [`${API}/u/a%40b`, '/u/a%40b'],
    [`${API}/%6frders/%7e%2f`, '/orders/~%2F'],
    [`${API}/a b/é|[x]`, '/a%20b/%C3%A9%7C%5Bx%5D'],
    [`${API}/a%7Cb`, '/a|b'],
    [`${API}/a/./../orders`, '/orders'],
  ].map(([htu, path]) => [`${htu} is ${path}`, 'ok', call(htu, path)]),
  [
    'an international host may be spelt either way',
    'ok',
    call('https://bücher.example/orders'),
    { publicUrl: 'https://xn--bcher-kva.example' },
  ],
  ...[
    [`${API}/Orders`, '/orders'],
    [`${API}/orders/`, '/orders'],
    [`${API}//orders`, '/orders'],
    [`${API}/a%2Fb`, '/a/b'],
    [`${API}/a%5Cb`, '/a\\b#', unparsed(MISMATCH)],
    [`${API}/a%5Cb`, `${API}/a\\b`, unparsed(MISMATCH)],
    [`${API}/a\\b`, '/a/b'],
    [`${API}/u/a%40b`, '/u/a@b'],
    [`${API}/b`, '/a/../b', resolved],
    [`${API}/b`, '/a/%2e%2e/b', unparsed(MISMATCH)],
    [`${API}:8443/orders`, '/orders'],
    ['http://api.example.com/orders', '/orders'],
    ['https://user@api.example.com/orders', '/orders'],
    ['/orders', '/orders'],
  ].map(([htu, path, expected = MISMATCH]) => [`${htu} is not ${path}`, expected, call(htu, path)]),
]
