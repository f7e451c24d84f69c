import { expect, test } from "vitest";
import { toPlainText } from "../../server/src/editing/markup";
import { signatureHelp } from "../../server/src/editing/signature";
import { fileOf } from "../support/jobs";
import { atCursor } from "./support";

function helpAt(marked, model?) {
  const { text, offset } = atCursor(marked);
  const help = signatureHelp(fileOf(text, model), offset);
  const signature = help?.signatures[help.activeSignature];
  return help && { form: signature.label, ...signature.parameters[help.activeParameter] };
}

test.each([
  ["␛B¦103100*A*", "symbology"],
  ["␛B1¦03100*A*", "narrow bar"],
  ["␛B10¦3100*A*", "narrow bar"],
  ["␛B103¦100*A*", "height"],
  ["␛B103100*A*¦", "data"],
  ["␛B¦", "symbology"],
  ["␛B10¦", "narrow bar"],
  ["␛B103¦", "height"],
  ["␛B10310¦␛Z", "height"],
  ["␛H0100¦␛V0100", "position"],
  ["␛FW04¦", "direction"],
  ["␛FW0404V0100H¦", "width"],
  ["␛F001+001,¦", "counting digits"],
  ["␛&S,01,¦", "width"],
  ["␛2D30,M¦,05,1,0", "error correction"],
  ["␛B1{bar}¦100*A*", "height"],
  ["<A><L>02¦03", "vertical"],
  ["␛XM😀é\r\n␛L0¦203", "horizontal"],
])("%j is in the %s", (marked, name) => expect(helpAt(marked).label).toContain(name));

test.each(["␛¦B103", "␛H0100\n¦", "␛Z¦", "// ␛H¦"])("there is none at %j", (marked) => {
  expect(helpAt(marked)).toBeUndefined();
});

test("it shows the model's form, range and meanings", () => {
  expect(helpAt("␛A1¦", "CX208").form).toBe("A1‹width›‹height›");
  expect(toPlainText(helpAt("␛H¦", "CX208").documentation)).toContain("1–832 dots");
  expect(toPlainText(helpAt("␛B¦").documentation)).toContain("1 = Code 39");
});
