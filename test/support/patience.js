/** How long a test waits for something that must happen, in milliseconds. It is ample on a very busy machine. */
export const PATIENCE = 90_000
