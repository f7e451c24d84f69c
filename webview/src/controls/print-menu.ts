import { act } from "../host";
import { state } from "../state";
import type { MenuItem } from "./menu";

export function printMenu(): MenuItem[][] {
  const { record = 0, recordCount = 0 } = state.picture ?? {};
  const name = state.printer ?? "Printer";
  // With no printer chosen, sending asks for one.
  const target = state.printer ?? "Printer…";
  const sends =
    recordCount > 1
      ? [
          { text: `Send Record ${record} to ${target}`, run: () => act("send-record") },
          { text: `Send Records to ${name}…`, run: () => act("send") },
        ]
      : [{ text: `Send to ${target}`, run: () => act("send") }];
  return [
    [
      ...sends,
      { text: `Send Copies to ${name}…`, run: () => act("send-copies") },
      { text: `Send One Test Copy to ${target}`, run: () => act("send-test-copy") },
    ],
    [
      { text: "Select Printer…", run: () => act("select-printer") },
      { text: "Select Data File…", run: () => act("select-data") },
    ],
  ];
}
