// Load this with @fastify/autoload's `autoHooks`. Every route in this folder and its subfolders needs the scope.
import type { FastifyPluginAsync } from 'fastify'
import { requireScopesInFolder } from '../../scopes.ts'

const hooks: FastifyPluginAsync = async (folder) => {
  requireScopesInFolder(folder, 'orders:admin')
}

export default hooks
