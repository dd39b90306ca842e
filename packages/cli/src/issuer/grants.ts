import { randomUUID } from 'node:crypto'
import { sha256 } from '@dpop-guard/verifier/internal'
import { OAuthError } from './response.js'

const CODE_LIFETIME_SECONDS = 60

/** The user's authorization that a code or a refresh token represents. */
export interface UserGrant {
  clientId: string
  audience: string | string[] | undefined
  scope: string | undefined
  /** The thumbprint of the only key that may redeem it, if it is bound to one (RFC 9449 §5 and §10). */
  jkt: string | undefined
  /** The authorization request's `nonce`, which the ID token repeats (OpenID Connect Core §2). */
  nonce?: string | undefined
}

interface CodeGrant extends UserGrant {
  redirectUri: string
  codeChallenge: string
}

/** Keeps the codes and refresh tokens in memory. Each is good for one use. */
export class GrantStore {
  private readonly codes = new Map<string, CodeGrant>()
  private readonly refreshTokens = new Map<string, UserGrant>()

  issueCode(grant: CodeGrant): string {
    const code = randomUUID()
    this.codes.set(code, grant)
    setTimeout(() => this.codes.delete(code), CODE_LIFETIME_SECONDS * 1000).unref()
    return code
  }

  issueRefreshToken(grant: UserGrant): string {
    const refreshToken = randomUUID()
    this.refreshTokens.set(refreshToken, grant)
    return refreshToken
  }

  redeemCode(form: URLSearchParams, clientId: string, jkt: string | undefined): UserGrant {
    const code = form.get('code') ?? ''
    const grant = this.codes.get(code)
    this.codes.delete(code)
    if (!grant) throw new OAuthError('invalid_grant', 'The code is unknown, used or expired')
    checkOwner(grant, clientId, jkt)
    if (form.get('redirect_uri') !== grant.redirectUri) {
      throw new OAuthError('invalid_grant', 'redirect_uri is not the one that the code was sent to')
    }
    const codeVerifier = form.get('code_verifier') ?? ''
    if (sha256(codeVerifier) !== grant.codeChallenge) {
      throw new OAuthError('invalid_grant', 'code_verifier does not match the code_challenge')
    }
    return grant
  }

  redeemRefreshToken(form: URLSearchParams, clientId: string, jkt: string | undefined): UserGrant {
    const refreshToken = form.get('refresh_token') ?? ''
    const grant = this.refreshTokens.get(refreshToken)
    if (!grant) throw new OAuthError('invalid_grant', 'The refresh token is unknown or used')
    checkOwner(grant, clientId, jkt)
    this.refreshTokens.delete(refreshToken)
    return grant
  }
}

function checkOwner(grant: UserGrant, clientId: string, jkt: string | undefined): void {
  if (grant.clientId !== clientId) throw new OAuthError('invalid_grant', 'The grant is for another client')
  if (grant.jkt !== undefined && grant.jkt !== jkt) {
    throw new OAuthError('invalid_grant', 'The grant needs a proof by the key that it is bound to')
  }
}
