import type { Box, Picture, Point, Size } from "../../../server/src/messages/preview";
import { atCorner, between, clamp, farCorner, grown, hullOf, minus, NOWHERE, plus, turned } from "./boxes";

/** How the label lies on the scrolling sheet. */
export interface Viewport {
  /** CSS pixels a dot. */
  readonly scale: number;
  /** Quarter turns clockwise. */
  readonly turns: number;
  /** Where the label's corner is, in pixels. */
  readonly corner: Point;
  readonly sheet: Size;
}

export type Zoom = number | "fit";

const ZOOMS = [0.1, 0.25, 0.5, 0.75, 1, 2, 3, 4, 6, 8, 12, 16];
const MARGIN_PX = 20;
/** Fitting makes room for clipped ink, but for no more than this share of the label. */
const CLIPPED_SHARE = 0.2;

export function viewportFor(picture: Picture, pane: Size, zoom: Zoom, turns: number, pixelRatio: number): Viewport {
  const label = atCorner(picture.size);
  const all = hullOf([label, picture.clipped?.box ?? label]);
  const upright = (box: Box): Box => boxToView({ scale: 1, turns, corner: NOWHERE }, box);
  const near = upright(within(all, grown(label, CLIPPED_SHARE * Math.max(label.width, label.height))));
  const fitting = Math.min((pane.width - 2 * MARGIN_PX) / near.width, (pane.height - 2 * MARGIN_PX) / near.height);
  const wanted = zoom === "fit" ? clamp(fitting, 0.01, 4) : zoom;
  // Dots are crisp only if each covers a whole number of the screen's pixels.
  const isWhole = zoom === "fit" ? wanted * pixelRatio >= 2 : wanted * pixelRatio >= 1 && wanted >= 1;
  const scale = isWhole ? Math.floor(wanted * pixelRatio) / pixelRatio : wanted;

  const shown = zoom === "fit" ? near : upright(all);
  const sheet = { width: shown.width * scale + 2 * MARGIN_PX, height: shown.height * scale + 2 * MARGIN_PX };
  const onPixel = (length: number): number => Math.round(length * pixelRatio) / pixelRatio;
  const left = MARGIN_PX + Math.max(0, pane.width - sheet.width) / 2;
  const corner = { x: onPixel(left - shown.x * scale), y: onPixel(MARGIN_PX - shown.y * scale) };
  return { scale, turns, corner, sheet };
}

export function nextZoom(scale: number, direction: 1 | -1): number {
  return direction > 0
    ? (ZOOMS.find((zoom) => zoom > scale * 1.05) ?? ZOOMS.at(-1)!)
    : (ZOOMS.findLast((zoom) => zoom < scale * 0.95) ?? Math.min(scale, ZOOMS[0]!));
}

type Mapping = Omit<Viewport, "sheet">;

export function toView({ scale, turns, corner }: Mapping, { x, y }: Point): Point {
  return plus(corner, turned({ x: x * scale, y: y * scale }, turns));
}

export function toLabel({ scale, turns, corner }: Mapping, point: Point): Point {
  const { x, y } = turned(minus(point, corner), -turns);
  return { x: x / scale, y: y / scale };
}

export function boxToView(viewport: Mapping, box: Box): Box {
  return between(toView(viewport, box), toView(viewport, farCorner(box)));
}

function within(box: Box, bounds: Box): Box {
  const end = farCorner(bounds);
  const inside = ({ x, y }: Point): Point => ({ x: clamp(x, bounds.x, end.x), y: clamp(y, bounds.y, end.y) });
  return between(inside(box), inside(farCorner(box)));
}
