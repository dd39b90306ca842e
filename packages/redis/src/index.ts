export { type RedisReplayStoreOptions, redisReplayStore } from './replay-store.js'
export { redisRevocationList } from './revocation-list.js'
