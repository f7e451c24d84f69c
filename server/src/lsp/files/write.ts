import { Refusal } from "../../base/refusal";
import type { Place } from "../places/place";
import type { Workspace } from "../workspace";

export function placeAt({ places }: Workspace, given: string): Place {
  const place = places.find(given);
  if (!place) throw new Refusal(`${given} cannot be reached from here.`);
  return place;
}

export async function writeTo(place: Place, content: Uint8Array): Promise<void> {
  try {
    await place.write(content);
  } catch (error) {
    throw new Refusal(`Cannot write ${place.name}: ${(error as Error).message}`);
  }
}
