const MIB = 1024 * 1024;

/** What bounds the virtual printer. docs/printing.md lists them for users. */
export const EMULATOR_LIMITS = {
  connections: 256,
  /** For the jobs that are still arriving, and again for those that wait to print. */
  bufferBytes: 32 * MIB,
  waitingJobs: 1_000,
  unreadReplyBytes: 64 * 1024,
  storedBytes: 64 * MIB,
  labelsOfJob: 1_000,
  writtenBytes: 1024 * MIB,
  /** Of earlier jobs' set-up, shown before a job in the editor. */
  setUpBytes: MIB,
} as const;
