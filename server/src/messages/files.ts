export type FileRequests = Record<never, never>;
