import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { applyEdits } from "../../server/src/checks/source-fix";
import { captionOf } from "../../server/src/editing/layout/captions";
import { describeFields } from "../../server/src/editing/layout/describe-fields";
import { fieldAt, idOf } from "../../server/src/editing/layout/find-field";
import { editFor } from "../../server/src/editing/layout/gesture";
import { COMMANDS } from "../../server/src/language/commands/table";
import { forModel } from "../../server/src/language/models/model";
import { GENERIC } from "../../server/src/language/models/models";
import { fileOf, job, spelt } from "../support/jobs";
import { moveBy } from "./support";

const files = readdirSync("examples")
  .filter((name) => name.endsWith(".sbpl"))
  .map((name) => [name, readFileSync(`examples/${name}`, "utf8")]);
/** Each between two lines that share its position. */
const commands = COMMANDS.map(({ code, example }) => {
  const own = forModel(example, GENERIC);
  return [code, own.includes("<ESC>Z") ? own : spelt(job(`␛H300␛V300␛FW02H10${own}␛FW02H10`))];
}).filter(([, text]) => fieldsOf(text).length > 0);

function fieldsOf(text) {
  const file = fileOf(text);
  return file.jobs().flatMap(({ job, analysis }) => describeFields({ job, fields: job.drawn }, analysis, file, []));
}

test.each([...files, ...commands])("each field of %s moves alone, or with its caption", (_, text) => {
  const before = fieldsOf(text);
  for (const { id, name } of before.filter(({ reach }) => typeof reach !== "string")) {
    const edited = applyEdits(text, editFor(fileOf(text), moveBy(3, 2)([id]) as never).edits);
    const caption = captionOf(fieldAt(fileOf(text), id));
    const moving = [id, caption && idOf(caption.analysis, caption.run)];
    expect(
      fieldsOf(edited).map(({ box }) => box),
      `${name} in ${edited}`,
    ).toEqual(
      before.map(({ box, ...field }) => (moving.includes(field.id) ? { ...box, x: box.x + 3, y: box.y + 2 } : box)),
    );
  }
});
