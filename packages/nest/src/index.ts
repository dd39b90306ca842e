export type {
  Auth,
  DpopEvent,
  IssuerOptions,
  Proof,
  Reason,
  ReplayStore,
  VerifiedToken,
} from '@dpop-guard/verifier'
export { authorize, DpopError } from '@dpop-guard/verifier'
export { Caller, Public, type Requirements, Requires } from './decorators.js'
export { DPOP_OPTIONS, DpopModule, type DpopOptions } from './module.js'
export { DpopService } from './service.js'
