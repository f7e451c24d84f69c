import { window, type InputBoxOptions } from "vscode";
import type { Server } from "../server";

/** Offers the common sizes that the model can print, or takes any other. */
export async function pickStock(
  server: Server,
  model: string,
  title: string,
  validateInput?: InputBoxOptions["validateInput"],
): Promise<string | undefined> {
  const other = { label: "Another size…", alwaysShow: true };
  const stocks = await server.ask("sbpl/commonStocks", { model });
  const items = [...stocks.map(({ size, use }) => ({ label: size, description: use })), other];
  const picked = await window.showQuickPick(items, {
    title,
    placeHolder: "The labels' width and height",
    matchOnDescription: true,
  });
  if (picked !== other) return picked?.label;
  return window.showInputBox({
    title,
    prompt: "The labels' width, then their height.",
    placeHolder: "100x50mm, 4x6in, or 800x400 in dots",
    validateInput,
  });
}
