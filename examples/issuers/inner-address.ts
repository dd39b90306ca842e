// Pass `guard` to app.use(), after setting DPOP_AUDIENCE.
// It reaches the issuer at an inner address, as in Docker or Kubernetes, while clients use its public one.
//
// The trap: `issuer` must stay the public name, because tokens carry it. Name the inner endpoints
// yourself, and the public address is never called. The issuer must give its public name as `iss` at
// either address.
import { dpop } from 'dpop-guard/express'

const inside = 'http://keycloak:8080/realms/shop/protocol/openid-connect'

export const guard = dpop({
  issuer: 'https://login.example.com/realms/shop',
  jwksUri: `${inside}/certs`,
  // Leave this out if you do not use introspection.
  introspection: {
    endpoint: `${inside}/token/introspect`,
    clientId: 'orders-api',
    clientSecret: process.env.INTROSPECTION_SECRET,
  },
  // Whoever can alter this plain-http traffic can forge tokens. Use it only on a network that you trust.
  allowInsecureHttp: true,
})
