// Import `document`. It is the OpenAPI document that express.ts and fastify.ts enforce, and swagger-ui.ts shows.
//
// The trap: Swagger UI has no token field for `scheme: DPoP`, and a pasted token would be bound to another
// key anyway. With the `oauth2` type, the page gets a token of its own.
const issuer = process.env.DPOP_ISSUER

export const document = {
  openapi: '3.1.0',
  info: { title: 'Orders', version: '1' },
  components: {
    securitySchemes: {
      token: {
        type: 'oauth2',
        description: 'Tokens are bound to a key, and each request needs a DPoP proof (RFC 9449).',
        flows: {
          authorizationCode: {
            // Copy these two from your issuer's metadata.
            authorizationUrl: `${issuer}/auth`,
            tokenUrl: `${issuer}/token`,
            scopes: { 'orders:read': 'See orders', 'orders:write': 'Place orders', admin: 'Do anything' },
          },
        },
      },
    },
  },
  paths: {
    '/health': {
      get: {
        operationId: 'getHealth',
        // `security: []` does not open a route that dpop-guard protects. In Fastify, the next line does.
        security: [],
        'x-fastify-config': { dpop: false },
        responses: { 200: { description: 'The API is up' } },
      },
    },
    '/me': {
      get: {
        operationId: 'getCaller',
        // Any valid token will do.
        security: [{ token: [] }],
        responses: { 200: { description: 'The caller' } },
      },
    },
    '/orders': {
      get: {
        operationId: 'listOrders',
        // Either entry will do.
        security: [{ token: ['orders:read'] }, { token: ['admin'] }],
        responses: { 200: { description: 'The orders' } },
      },
      post: {
        operationId: 'placeOrder',
        // Both scopes are required.
        security: [{ token: ['orders:read', 'orders:write'] }],
        responses: { 201: { description: 'The order was placed' } },
      },
    },
  },
}
