import type { Command as Program } from "commander";
import { listModels } from "../core/models";
import { formatFlag } from "./flags";

export function addModels(program: Program): void {
  program
    .command("models")
    .description("list the printer models")
    .addOption(formatFlag())
    .action(({ format }: { format: "text" | "json" }) =>
      console.log(format === "json" ? JSON.stringify(listModels(), null, 2) : asTable()),
    );
}

function asTable(): string {
  const rows = listModels().map(({ id, dpi, widthDots, longestDots }) => [id, dpi, widthDots, longestDots]);
  return [["model", "dpi", "width (dots)", "length (dots)"], ...rows]
    .map(([id, ...figures]) => String(id).padEnd(15) + figures.map((each) => String(each).padStart(15)).join(""))
    .join("\n");
}
