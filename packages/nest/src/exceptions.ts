// Turns a refusal into an exception, so that it passes through the application's exception filters.
import { DpopError } from '@dpop-guard/verifier'
import type { MiddlewareResult } from '@dpop-guard/verifier/adapter'
import {
  type ArgumentsHost,
  BadRequestException,
  Catch,
  type ExceptionFilter,
  ForbiddenException,
  HttpException,
  type NestInterceptor,
  PayloadTooLargeException,
  ServiceUnavailableException,
  UnauthorizedException,
} from '@nestjs/common'
import { BaseExceptionFilter, type HttpAdapterHost } from '@nestjs/core'
import { catchError, throwError } from 'rxjs'
import { findHttpContext } from './http-context.js'
import { runCheck } from './verifier-bridge.js'

const EXCEPTION_BY_STATUS: Record<number, new (body: object) => HttpException> = {
  400: BadRequestException,
  401: UnauthorizedException,
  403: ForbiddenException,
  413: PayloadTooLargeException,
  503: ServiceUnavailableException,
}

function toHttpException({ status, body }: Pick<DpopError, 'status' | 'body'>): HttpException {
  const Exception = EXCEPTION_BY_STATUS[status]
  const exception = Exception ? new Exception(body) : new HttpException(body, status)
  return Object.assign(exception, { message: body.error_description })
}

/** Throws the `DpopError` with `errors: 'forward'`, and otherwise an `HttpException`. */
export function throwIfRefused({ reply, error }: MiddlewareResult): void {
  if (error) throw error
  if (reply) throw toHttpException({ status: reply.status, body: JSON.parse(reply.body ?? '{}') })
}

/** Nest 12 replaces a middleware's error that has `expose` with an `HttpException`, which `@Catch(DpopError)` would miss. */
export function keepAsDpopError(error: DpopError): DpopError {
  Reflect.deleteProperty(error, 'expose')
  return error
}

/** Puts the error's challenge and nonce on the response, if the call has one. */
async function applyErrorHeaders(error: DpopError, host: ArgumentsHost): Promise<void> {
  const http = findHttpContext(host)
  if (http) await runCheck(http, () => ({ headers: error.headers, error }))
}

/** If a handler throws a `DpopError`, as `authorize` does, turns it into the exception that the guard would have thrown. */
export function createInterceptor(forwardErrors: boolean): NestInterceptor {
  return {
    intercept: (context, next) =>
      next.handle().pipe(
        catchError(async (error: unknown) => {
          if (!(error instanceof DpopError)) throw error
          await applyErrorHeaders(error, context)
          if (forwardErrors) throw error
          throw toHttpException(error)
        }),
      ),
  }
}

/** Answers a `DpopError` that no filter of the application catches. Nest would otherwise log it as an unknown error. */
export function createFilter(adapterHost: HttpAdapterHost): ExceptionFilter {
  class DpopErrorFilter implements ExceptionFilter {
    catch(error: DpopError, host: ArgumentsHost): unknown {
      if (host.getType() === 'rpc') return throwError(() => error.body)
      return applyErrorHeaders(error, host).then(() => {
        // A GraphQL server puts what a resolver throws into its own response.
        if (host.getType() !== 'http') throw toHttpException(error)
        new BaseExceptionFilter(adapterHost.httpAdapter).catch(toHttpException(error), host)
      })
    }
  }
  Catch(DpopError)(DpopErrorFilter)
  return new DpopErrorFilter()
}
