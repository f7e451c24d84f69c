import type { Feature } from "../feature";

export const serveEditing: Feature = () => ({});
