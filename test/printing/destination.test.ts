import { describe, expect, test } from "vitest";
import { capabilities } from "../../package.json";
import { CUPS, WINDOWS } from "../../server/src/transport/connections/spoolers";
import { readDestination } from "../../server/src/transport/destination";
import { readFilePath } from "../../server/src/transport/file-path";

test.each([
  ["tcp://dock", { kind: "tcp", host: "dock", port: 9100, statusPort: undefined }],
  ["TCP://dock:1024/", { port: 1024, statusPort: 1025 }],
  ["tcp://[::1]:9101", { host: "::1", port: 9101 }],
  ["lpd://dock", { port: 515, queue: "lp" }],
  ["lpd://dock:5515/Labels", { port: 5515, queue: "Labels" }],
  ["serial://COM3", { path: "COM3", baud: 9600, parity: "none", flow: "none" }],
  ["serial:///dev/ttyUSB0?baud=19200&Parity=EVEN", { path: "/dev/ttyUSB0", baud: 19200, parity: "even" }],
  ["serial://dev/rfcomm0", { path: "/dev/rfcomm0" }],
  ["queue://SATO CL4NX #2", { name: "SATO CL4NX #2" }],
  ["queue://Dock%204", { name: "Dock 4" }],
  ["file:///C:/jobs/100%.prn", { path: "C:/jobs/100%.prn" }],
  ["file://out.prn", { path: "out.prn" }],
])("%s is read", (url, address) => {
  expect(readDestination({ url }).address).toMatchObject(address);
});

test.each([
  ["127.0.0.1:9100", "Write tcp://HOST"],
  ["http://dock", "Write tcp://HOST"],
  ["tcp://:9100", "needs a host"],
  ["tcp://dock:70000", "from 1 to 65535"],
  ["tcp://dock?fram=off", 'no option "fram"'],
  ["tcp://dock?frame=no", "frame is one of on, off"],
  ["serial://COM1?baud=fast", "baud is a whole number"],
  ["lpd://dock/a%0Ab", "control character"],
  ["file://COM3", "serial://COM3"],
  ["COM3:", "serial://COM3"],
  ["LPT1", "file://LPT1"],
  [String.raw`\\srv\dock`, String.raw`queue://\\srv\dock`],
])("%s is refused", (url, cause) => {
  expect(() => readDestination({ url })).toThrow(cause);
});

describe("a file:// path", () => {
  const refuse = (cause): never => {
    throw new Error(cause);
  };
  const read = (name, isWindows) =>
    readFilePath(name, refuse, { isWindows, isFolder: (path) => ["out", ".", ".."].includes(path) });

  test.each([
    ["LPT1", "\\\\.\\LPT1"],
    ["lpt2:", "\\\\.\\LPT2"],
    ["PRN", "\\\\.\\LPT1"],
    ["//./LPT1", "\\\\.\\LPT1"],
    ["\\\\.\\pipe\\labels", "\\\\.\\pipe\\labels"],
    ["/C:/jobs/a.prn", "C:/jobs/a.prn"],
    ["C:\\jobs\\a.prn", "C:\\jobs\\a.prn"],
    ["LPT1-copy.prn", "LPT1-copy.prn"],
    ["out/a.prn", "out/a.prn"],
    ["..\\jobs\\a.prn", "..\\jobs\\a.prn"],
    ["\\\\srv\\jobs\\a.prn", "\\\\srv\\jobs\\a.prn"],
    ["srv/jobs/in/a.prn", "\\\\srv\\jobs\\in\\a.prn"],
    ["//srv/jobs/a.prn", "\\\\srv\\jobs\\a.prn"],
  ])("on Windows, %s is %s", (name, path) => expect(read(name, true)).toBe(path));

  test.each([
    ["COM3", "serial://COM3"],
    ["\\\\.\\com12", "serial://COM12"],
    ["USB001", "queue://NAME"],
    ["\\\\srv\\dock", "queue://\\\\srv\\dock"],
    ["//srv/dock/", "queue://\\\\srv\\dock"],
    ["srv/dock", "There is no folder srv. For the shared printer \\\\srv\\dock, write queue://"],
  ])("on Windows, %s is refused", (name, advice) => expect(() => read(name, true)).toThrow(advice));

  test("elsewhere, the names of Windows make no plain file unless they are written as paths", () => {
    for (const name of ["LPT1", "USB001", "\\\\srv\\dock"]) expect(() => read(name, false)).toThrow("queue://NAME");
    for (const name of ["./LPT1", "srv/dock", "//tmp/a"]) expect(read(name, false)).toBe(name);
  });
});

test("the URL's options override the profile", () => {
  const profile = { frame: false, controlCodes: "standard" } as const;
  expect(readDestination({ url: "tcp://dock", ...profile })).toMatchObject({ frame: false, codes: "standard" });
  expect(readDestination({ url: "tcp://dock?frame=on&codes=as-written", ...profile })).toMatchObject({
    frame: true,
    codes: "as-written",
  });
});

test("a queue's name is an argument or a variable, and never part of a script", () => {
  const name = "Dock '4' $x";
  const job = { title: "a", length: 1 };
  expect(CUPS.print(name, job).args).toContain(name);
  expect(WINDOWS.print(name, job).env.SBPL_QUEUE).toBe(name);
  expect(WINDOWS.print(name, job).args).toEqual(WINDOWS.print("other", { title: "b", length: 2 }).args);
});

test("VS Code is told to leave out the printers of a workspace that is not trusted", () => {
  expect(capabilities.untrustedWorkspaces.supported).toBe("limited");
  expect(capabilities.untrustedWorkspaces.restrictedConfigurations).toContain("sbpl.printers");
});
