const MIB = 1024 * 1024;

/** What bounds the virtual printer. docs/virtual-printer.md lists them for users. */
export const EMULATOR_LIMITS = {
  connections: 256,
  /** For the jobs that are still arriving, and again for those that wait to print. */
  bufferBytes: 32 * MIB,
  waitingJobs: 1_000,
  /** The buffer when it prints at a printer's pace. */
  pacedJobs: 8,
  pacedBytes: 64 * 1024,
  unreadReplyBytes: 64 * 1024,
  storedBytes: 64 * MIB,
  /** Of the files and the settings that DC2 commands store. */
  storedItems: 1_000,
  labelsOfJob: 1_000,
  writtenBytes: 1024 * MIB,
  /** Of earlier jobs' set-up, shown before a job in the editor. */
  setUpBytes: MIB,
} as const;
