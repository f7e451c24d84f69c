import { explore } from "../../server/src/language/programs/evaluator/explore";
import { Outline } from "../../server/src/language/programs/evaluator/outline";
import { loadReader } from "../../server/src/language/programs/readers";
import { expect, test } from "vitest";
import { variantNames } from "../../server/src/language/programs/jobs/find-jobs";
import { read } from "./programs";

const BASE = String.raw`abstract class Label {
  protected StringBuilder sb = new StringBuilder();
  protected void Add(string command) { sb.Append('\x1B').Append(command); }
  protected abstract void Fields();
  public string Build() { Add("A"); Fields(); Add("Q1"); Add("Z"); return sb.ToString(); }
}`;
const heir = (name) =>
  `class ${name} : Label { protected override void Fields() { Add("H10"); Add("V10"); Add("XM${name}"); } }`;

test("a base class's job is built once for each class that supplies its fields", async () => {
  const { variants, program } = await read("cs", [BASE, heir("Part"), heir("Box")].join("\n"));
  expect(variants).toEqual([["␛A␛H10␛V10␛XMPart␛Q1␛Z", "␛A␛H10␛V10␛XMBox␛Q1␛Z"]]);
  expect(variantNames(program.wholeJobs()[0])).toEqual(["as Part.Build builds it", "as Box.Build builds it"]);
});

test("fields that a class in another file supplies are a gap", async () => {
  expect((await read("cs", BASE)).notes).toMatch(/What Fields\(\) gives on line 5 cannot be worked out/);
});

test.each([
  [
    "cs",
    String.raw`var sb = new StringBuilder("\u001bA"); sb.AddLogo(); sb.Append("\u001bH1\u001bV1\u001bXMa\u001bZ");`,
  ],
  ["kt", String.raw`val sb = StringBuilder("\u001bA").addLogo().append("\u001bH1\u001bV1\u001bXMa\u001bZ")`],
])("%s: a builder's method from another file is a gap, which may hold the Q", async (language, code) => {
  expect(await read(language, code)).toMatchObject({ notes: expect.stringMatching(/addLogo\(\) gives/i), marks: [] });
});

test("a replacement that is not made is noted", async () => {
  const { notes } = await read("js", String.raw`send("\x1bA\x1bH1\x1bV1\x1bXMaa\x1bQ1\x1bZ".replace(/(a+)+/g, "b"));`);
  expect(notes).toBe("The replacement on line 1 cannot be worked out, so it is not made.");
});

test("a loop that is read once is noted, though all that it adds was written outside it", async () => {
  const code = String.raw`const all = ["\x1bH1\x1bV1\x1bXMa", "\x1bH1\x1bV50\x1bXMb"];
    function f(n) { let s = "\x1bA"; for (let i = 0; i < n; i++) s += all[i]; send(s + "\x1bQ1\x1bZ"); }`;
  expect((await read("js", code)).notes).toBe("The loop on line 2 is read once.");
});

test("half of a width is no position in Python, and is one in Python 2 or Visual Basic's Integer", async () => {
  const python = await read("py", String.raw`send(f"\x1bA\x1bH{800 / 2}\x1bV1\x1bXMa\x1bQ1\x1bZ")`);
  expect(python.marks).toEqual(["malformed-parameter 800 / 2"]);
  const old = await read("py", String.raw`print "Go"; send("\x1bA\x1bH" + str(801 / 2) + "\x1bV1\x1bXMa\x1bQ1\x1bZ")`);
  expect(old).toMatchObject({ jobs: ["␛A␛H400␛V1␛XMa␛Q1␛Z"], marks: [] });
  const basic = `Dim x As Integer\nx = 601 / 2\nSend("\x1bA\x1bH" & x & "\x1bV1\x1bXMa\x1bQ1\x1bZ")`;
  expect(await read("vb", basic)).toMatchObject({ jobs: ["␛A␛H300␛V1␛XMa␛Q1␛Z"], marks: [] });
});

test("a method whose body does not parse is not taken to hold itself", async () => {
  const code = String.raw`ESC = "\x1b"
class Label:
    def count(self, n=1):
        self.parts.extend(ESC + "Q{}".fo)t(n).encode())
    def build(self): return ESC + "A" + ESC + "H1" + ESC + "V1" + ESC + "XMa" + ESC + "Q1" + ESC + "Z"
def main(name):
    Label().count()`;
  const { read: parse, dialect } = await loadReader("python");
  const ways = [...explore(new Outline(code, parse(code), dialect))];
  expect(ways.filter(({ run }) => run.stoppedAt)).toHaveLength(0);
});
