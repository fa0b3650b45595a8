/** Where the seed of the reader's file is saved, and the button that changes it. */
export const FILE_SEED = { seedOf: 'rescue-length', renewedBy: 'New file' } as const;
