// Copy the security scheme into your OpenAPI document, for readers who get their tokens elsewhere.
// It describes DPoP's two headers. OpenAPI's `oauth2` type cannot name a scheme, so this uses `http`. From OpenAPI
// 3.1 an operation may list its scopes there.
//
// The trap: Swagger UI shows no token field for this scheme. For Swagger UI, use document.ts.
export const document = {
  openapi: '3.1.0',
  info: { title: 'Orders', version: '1' },
  components: {
    securitySchemes: {
      token: { type: 'http', scheme: 'DPoP', description: 'An access token that is bound to a key.' },
      proof: { type: 'apiKey', in: 'header', name: 'DPoP', description: 'A new proof for each request.' },
    },
  },
  paths: {
    '/orders': {
      get: {
        // Both schemes are in one entry, so both are required.
        security: [{ token: ['orders:read'], proof: [] }],
        responses: { 200: { description: 'The orders' } },
      },
    },
  },
}
