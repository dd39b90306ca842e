import type { KoaContextWithOIDC } from 'oidc-provider'

/** Asks the user to confirm a sign-out. `form` is oidc-provider's own, with its token against forged requests. */
export function showSignOutPage(ctx: KoaContextWithOIDC, form: string): void {
  ctx.body = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Sign out</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
${form}<button form="op.logoutForm" name="logout" value="yes">Sign out</button>`
}
