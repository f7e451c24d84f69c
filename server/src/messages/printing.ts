export type PrintingRequests = Record<never, never>;
export type PrintingNotifications = Record<never, never>;
