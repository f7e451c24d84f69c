import type { Feature } from "../feature";

export const servePreview: Feature = () => ({});
