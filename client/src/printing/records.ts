import { window, type QuickPickItem } from "vscode";
import { counted } from "../../../server/src/messages/wording";
import type { Server } from "../server";

/** `records` is written as for `--records`. All are chosen if it is missing. */
interface Choice {
  readonly records?: string;
}

const TITLE = "Send Which Records?";

/** Asks which of a data file's records to send, if it has several. Undefined if the user backs out. */
export async function chooseRecords(server: Server, uri: string): Promise<Choice | undefined> {
  const count = await server.ask("sbpl/countRecords", { uri });
  if (count <= 1) return {};
  const hint = `Type numbers from 1 to ${count}, such as 5-7,12,19-`;
  const counting = (records: string): Promise<number> => server.ask("sbpl/countRecords", { uri, records });

  const choose: QuickPickItem = { label: "Choose…" };
  const usual = [{ label: `All ${count} records` }, { label: "The first record", records: "1" }, choose];
  const picker = window.createQuickPick<QuickPickItem & Choice>();
  Object.assign(picker, { title: TITLE, placeholder: hint, items: usual });
  const typed = (): string | undefined => (/^\s*\d/.test(picker.value) ? picker.value : undefined);
  picker.onDidChangeValue(async () => {
    const records = typed();
    const describe = (description?: string): void => {
      if (records === typed()) picker.items = records ? [{ label: records, description, alwaysShow: true }] : usual;
    };
    describe();
    if (!records) return;
    describe(await counting(records).then((chosen) => counted(chosen, "record"), messageOf));
  });
  const choice = await new Promise<Choice | QuickPickItem | undefined>((resolve) => {
    picker.onDidAccept(() =>
      typed() ? resolve({ records: typed() }) : picker.selectedItems[0] && resolve(picker.selectedItems[0]),
    );
    picker.onDidHide(() => resolve(undefined));
    picker.show();
  }).finally(() => picker.dispose());
  if (choice !== choose) return choice && { records: (choice as Choice).records };

  const validateInput = (text: string): Promise<string | undefined> => counting(text).then(() => undefined, messageOf);
  const records = await window.showInputBox({ title: TITLE, prompt: hint, validateInput });
  return records === undefined ? undefined : { records };
}

function messageOf({ message }: Error): string {
  return message;
}
