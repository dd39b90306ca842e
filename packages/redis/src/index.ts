export { type RedisReplayStoreOptions, redisReplayStore } from './replay-store.js'
export { type RedisRevocationListOptions, redisRevocationList } from './revocation-list.js'
