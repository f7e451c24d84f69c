import type { Check } from "../check";
import { badGraphic } from "./bad-graphic";
import { formatField } from "./format-field";
import { impossibleShape } from "./impossible-shape";
import { notDrawn } from "./not-drawn";
import { notStored } from "./not-stored";

export const drawingChecks: readonly Check[] = [notDrawn, notStored, badGraphic, formatField, impossibleShape];
