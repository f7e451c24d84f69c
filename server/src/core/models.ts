import { longestDots, type Model } from "../language/models/model";
import { MODELS } from "../language/models/models";

type ListedModel = Pick<Model, "id" | "dpi" | "dotsPerMm" | "widthDots" | "lengthDots"> & {
  readonly longestDots: number;
};

/** The public facts of each model. */
export function listModels(): ListedModel[] {
  return MODELS.map((model) => {
    const { id, dpi, dotsPerMm, widthDots, lengthDots } = model;
    return { id, dpi, dotsPerMm, widthDots, lengthDots, longestDots: longestDots(model) };
  });
}
