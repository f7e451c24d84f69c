import type { SymbologyOffer } from "../../server/src/messages/controls";
import type {
  Box,
  NewField,
  Picture,
  PictureField,
  Point,
  Preferences,
  ToPage,
} from "../../server/src/messages/preview";
import { unitOf, type Unit } from "./geometry/units";
import type { Viewport, Zoom } from "./geometry/viewport";
import { host } from "./host";

export interface State {
  readonly uri: string;
  readonly picture?: Picture;
  /** Why there is no picture. */
  readonly failure?: string;
  /** Why the last gesture was not made. */
  readonly refusal?: string;
  readonly underlay?: string;
  readonly preferences: Preferences;
  readonly zoom: Zoom;
  readonly turns: number;
  readonly viewport?: Viewport;
  /** Indexes of the picture's fields. */
  readonly selected: readonly number[];
  readonly hovered?: number;
  /** The dot under the mouse. */
  readonly pointer?: Point;
  /** What the next click inserts. */
  readonly tool?: Tool;
  /** The properties of what is selected, or of what was until the answer comes. */
  readonly inspection?: Inspection;
  /** The selected field's words are being edited in place. */
  readonly isTyping?: boolean;
  readonly symbologies?: readonly SymbologyOffer[];
  /** The name of the printer that Send would use. */
  readonly printer?: string;
  /** What a drag would do, shown until the picture that follows from it. */
  readonly draft?: Draft;
  /** A gesture has been sent, and neither a picture nor a refusal has come since. */
  readonly isWaiting?: boolean;
}

/** An image's options are asked for once its place is chosen. */
export type Tool = Exclude<NewField, { kind: "image" }> | { readonly kind: "image" };

export type Inspection = Extract<ToPage, { type: "properties" }>;

export interface Draft {
  readonly boxes: readonly Box[];
  readonly guides?: Partial<Point>;
  /** For a move, how far. */
  readonly by?: Point;
  readonly isMarquee?: boolean;
}

const saved = host.getState();
const watchers: { keys: readonly (keyof State)[]; run: () => void }[] = [];

export const state: State = {
  uri: saved?.subject?.uri ?? "",
  preferences: { unit: "dots", showsRulers: true, showsGrid: false, showsProperties: true, snaps: true },
  zoom: saved?.zoom ?? "fit",
  turns: 0,
  selected: [],
};

export function update(change: Partial<State>): void {
  const changed = (Object.keys(change) as (keyof State)[]).filter((key) => state[key] !== change[key]);
  Object.assign(state, change);
  for (const { keys, run } of watchers) if (keys.some((key) => changed.includes(key))) run();
}

/** Runs now, and whenever one of these parts of the state changes. */
export function watch(keys: readonly (keyof State)[], run: () => void): void {
  watchers.push({ keys, run });
  run();
}

export function prefer(change: Partial<Preferences>): void {
  update({ preferences: { ...state.preferences, ...change } });
  host.postMessage({ type: "preferences", preferences: change });
}

export function selectedFields(): PictureField[] {
  return state.selected.flatMap((index) => state.picture?.fields[index] ?? []);
}

/** The selected field, if there is just one. */
export function soleField(): PictureField | undefined {
  const [field, another] = selectedFields();
  return another ? undefined : field;
}

export function unitFor({ model }: Picture): Unit {
  return unitOf(state.preferences.unit, model);
}
