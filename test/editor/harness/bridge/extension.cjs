/* eslint-disable @typescript-eslint/no-require-imports -- VS Code loads this file as it is. */
const { connect } = require("node:net");
const { createInterface } = require("node:readline");
const vscode = require("vscode");

exports.activate = () => {
  const socket = connect(process.env.SBPL_BRIDGE);
  // The editor would otherwise keep this extension host for hours, in case its window came back.
  socket.on("close", () => process.kill(process.pid));
  createInterface(socket).on("line", async (line) => {
    const { id, source, args } = JSON.parse(line);
    const reply = (outcome) => socket.write(`${JSON.stringify({ id, ...outcome })}\n`);
    try {
      reply({ value: await new Function(`return ${source}`)()(vscode, ...args) });
    } catch (error) {
      reply({ error: String(error?.stack ?? error) });
    }
  });
};
