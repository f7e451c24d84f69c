import type { Feature } from "../feature";

export const serveFiles: Feature = () => ({});
