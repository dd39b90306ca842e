// For the @dpop-guard packages only, which each depend on one exact version of this one. Not a public API.
export type { Requirements } from './checks/requirements.js'
export type { Ready } from './core/ready.js'
export { createEarlyStep } from './edges/early.js'
export { addHeaders, withHeaders } from './edges/fetch.js'
export {
  closeIfUnseen,
  createGuard,
  createMount,
  type Delivery,
  type Handler,
  type Mount,
} from './edges/mount.js'
export { toNode } from './edges/node.js'
export { expressOrigin, fastifyOrigin } from './edges/origin.js'
export { checkRoute, handleRoute, type RouteConfig } from './edges/route.js'
export { ALGORITHMS } from './encoding/algorithms.js'
export { isLoopback } from './encoding/url.js'
export { metadataLocations } from './issuer/discovery.js'
export { parseList, unquote } from './options/environment.js'
export type { AdapterOptions } from './options/options.js'
export { checkKeys, checkSeconds, invalid } from './options/validate.js'
export { type Incoming, readRequest } from './request/incoming.js'
export { inTime, Timeout } from './runtime/timeout.js'
