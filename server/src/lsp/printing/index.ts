import type { Feature } from "../feature";

export const servePrinting: Feature = () => ({});
