import { vi } from 'vitest'

/** Records what is written with console.warn, and prints none of it. */
export const watchWarnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {})
