import { window, type InputBoxOptions, type QuickPickItem } from "vscode";
import type { Server } from "../server";
import { typedSize } from "./typed-size";

/** Offers the common sizes that the model can print, or takes any other as it is typed. */
export async function pickStock(
  server: Server,
  model: string,
  title: string,
  validateInput?: InputBoxOptions["validateInput"],
): Promise<string | undefined> {
  const other = { label: "Another size…", alwaysShow: true };
  const stocks = await server.ask("sbpl/commonStocks", { model });
  const common = stocks.map(({ size, use }) => ({ label: size, description: use }));
  const picked = await pickTyped(title, [...common, other]);
  const size = picked === other ? "" : picked?.label;
  if (size === undefined || (size !== "" && !(await validateInput?.(size)))) return size;

  const tidied = (text: string): string => typedSize(text) ?? text;
  const typed = await window.showInputBox({
    title,
    value: size,
    prompt: "The labels' width, then their height.",
    placeHolder: "100 x 50 mm, 4 x 6 in, or 800 x 400 dots",
    validateInput: validateInput && ((text) => validateInput(tidied(text))),
  });
  return typed && tidied(typed);
}

/** A whole size, however it is typed, becomes the only choice. */
function pickTyped(title: string, items: readonly QuickPickItem[]): Promise<QuickPickItem | undefined> {
  const picker = window.createQuickPick();
  Object.assign(picker, { title, items, placeholder: "Width and height, such as 100 x 50", matchOnDescription: true });
  const typed = (): QuickPickItem | undefined => {
    const label = typedSize(picker.value);
    return label ? { ...items.find((item) => item.label === label), label, alwaysShow: true } : undefined;
  };
  picker.onDidChangeValue(() => {
    const item = typed();
    picker.items = item ? [item] : items;
  });
  return new Promise<QuickPickItem | undefined>((resolve) => {
    // Enter may come before the list has caught up with the typing.
    picker.onDidAccept(() => resolve(typed() ?? picker.selectedItems[0]));
    picker.onDidHide(() => resolve(undefined));
    picker.show();
  }).finally(() => picker.dispose());
}
