import type { Command as Program } from "commander";
import { longestDots } from "../language/models/model";
import { MODELS } from "../language/models/models";
import { formatFlag } from "./flags";

export function addModels(program: Program): void {
  program
    .command("models")
    .description("list the printer models")
    .addOption(formatFlag())
    .action(({ format }: { format: "text" | "json" }) => console.log(format === "json" ? asJson() : asTable()));
}

function asJson(): string {
  const models = MODELS.map((model) => {
    const { id, dpi, dotsPerMm, widthDots, lengthDots } = model;
    return { id, dpi, dotsPerMm, widthDots, lengthDots, longestDots: longestDots(model) };
  });
  return JSON.stringify(models, null, 2);
}

function asTable(): string {
  const rows = MODELS.map((model) => [model.id, model.dpi, model.widthDots, longestDots(model)]);
  return [["model", "dpi", "width (dots)", "length (dots)"], ...rows]
    .map(([id, ...figures]) => String(id).padEnd(12) + figures.map((each) => String(each).padStart(15)).join(""))
    .join("\n");
}
