// Load this before your app, with SENTRY_DSN set. It starts Sentry 11 so that it records no DPoP proofs.
//
//   node --import ./sentry.js app.js
//
// The trap: Sentry filters the Authorization header by itself, but sends the DPoP header with every error
// and trace. A proof holds the client's public key, a hash of its token, and the nonce.
import * as Sentry from '@sentry/node'

Sentry.init({
  dataCollection: {
    // This adds to Sentry's own list. A browser's WebSocket may carry the token and proof as subprotocols.
    httpHeaders: { deny: ['dpop', 'sec-websocket-protocol'] },
  },
})
