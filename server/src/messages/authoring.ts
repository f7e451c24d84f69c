export type AuthoringRequests = Record<never, never>;
