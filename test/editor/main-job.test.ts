import { expect, test } from "vitest";
import { useEditor } from "./harness";

const editor = useEditor();

test("a job opens as SBPL and takes typing", async () => {
  const uri = await editor.open("typing.sbpl", "␛A␛H0100␛Q1␛Z");
  await editor.select(uri, "0100");
  await editor.page.keyboard.type("0200");
  await expect.poll(() => editor.text()).toContain("H0200");
});
