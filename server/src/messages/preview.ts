export type PreviewRequests = Record<never, never>;
export type PreviewNotifications = Record<never, never>;
