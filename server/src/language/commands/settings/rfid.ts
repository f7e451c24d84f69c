import { command } from "../../grammar/command-spec";
import { choice, number, optional, pattern, repeated, text, type Part } from "../../grammar/parameters";
import { namedOnly, offOrOn, setting } from "./setting";

const hex = (name: string): Part => pattern(name, { pattern: /[0-9A-Fa-f]+/, expected: "hex digits" });
const tagPassword = (name: string): Part => pattern(name, { pattern: /[0-9A-Fa-f]{8}/, expected: "8 hex digits" });

/** Each key of `IP0` that a source describes, with its value. */
const KEYS: Readonly<Record<string, readonly Part[]>> = {
  pcw: [pattern("protocol control word", { pattern: /[^,;]+/, expected: "a value" })],
  epc: [hex("EPC")],
  usr: [hex("user memory")],
  usa: [
    number("user text length", { digits: [1, 4], unit: "bytes" }),
    ",",
    pattern("user text", { pattern: /[^]*?(?=,[a-z]{3}:|;$)/, expected: "text, and then a semicolon" }),
  ],
  lck: [pattern("locks", { pattern: /[01]{5}/, expected: "five digits, each 0 or 1" })],
  apw: [tagPassword("access password")],
  kpw: [tagPassword("kill password")],
  psw: [tagPassword("present password")],
  fsw: [choice("fsw switch", { 0: "off", 1: "on" })],
};

const otherKey = [
  pattern("other key", { pattern: new RegExp(`(?!${Object.keys(KEYS).join(":|")}:)[a-z]+:`), expected: "a key" }),
  pattern("its value", { pattern: /[^,;]*/, expected: "a value" }),
];

export const writeUhfTag = command({
  code: "IP0",
  title: "Write a UHF tag",
  help: "Writes the EPC, the user memory, the passwords and the locks of the label's UHF tag. The keys may come in any order, and a semicolon ends them. The oldest form is the bare EPC.",
  keywords: ["RFID", "EPC", "encode"],
  role: "setting",
  on: ["NX", "S8x"],
  isUnsourced: true,
  forms: [
    {
      parts: [
        "e:",
        choice("encoding", { h: "hex", a: "SSCC-96", c: "SGTIN-96", z: "free" }, { unconfirmed: true }),
        repeated(
          optional(",", ...otherKey),
          ...Object.entries(KEYS).map(([key, value]) => optional(`,${key}:`, ...value)),
        ),
        ";",
      ],
    },
    { parts: [pattern("EPC", { pattern: /[0-9A-Fa-f]{16}(?:[0-9A-Fa-f]{8})?/, expected: "16 or 24 hex digits" })] },
  ],
  example: "<ESC>IP0e:h,epc:000000000000000000000001;<ESC>H0050<ESC>V0050<ESC>XMTagged",
});

export const readUhfTag = setting({
  code: "IP1",
  title: "Read a UHF tag",
  help: "Reads the label's UHF tag, and sends the data to the host between STX and ETX.",
  keywords: ["RFID", "EPC", "TID"],
  on: ["NX"],
  isUnsourced: true,
  parameters: [optional(",b:", choice("bank", { 1: "EPC", 2: "TID", 3: "user memory" }), ";")],
  sample: ",b:1;",
});

export const antennaPower = setting({
  code: "IP5",
  title: "UHF antenna power",
  help: "The power with which tags are written and read.",
  keywords: ["RFID"],
  on: ["NX"],
  isUnsourced: true,
  parameters: [
    number("write power", { digits: [1, 3], unit: "steps of 0.1 dBm" }),
    optional(",", number("read power", { digits: [1, 3], unit: "steps of 0.1 dBm" })),
  ],
  sample: "100,100",
});

export const reportTags = setting({
  code: "RU",
  title: "Keep the result of each tag",
  help: "Whether the printer keeps the result of writing each tag, for the host to fetch with DC2 `PK`, or on the S84-ex with SOH `RU`.",
  keywords: ["RFID"],
  on: ["NX", "S8x"],
  isUnsourced: true,
  parameters: [optional(","), choice("result", { "00": "not kept", "01": "kept" }, { unconfirmed: true })],
  sample: ",01",
});

const wordAddress = (name: string): Part =>
  pattern(name, { pattern: /[0-9A-Fa-f]{3}/, expected: "3 digits, in hex on the NX models" });

export const printTagData = setting({
  code: "TU",
  title: "Print a tag's data",
  help: "Names up to 8 words of the label's tag. The printer puts their data in place of that name in the text and the barcodes that follow. The preview shows the name.",
  keywords: ["RFID", "EPC", "TID"],
  on: ["NX", "S8x"],
  isUnsourced: true,
  parameters: [
    offOrOn("replacement"),
    optional(
      ",",
      choice("bank", { "01": "EPC", "02": "TID", "03": "user memory" }),
      wordAddress("first word"),
      wordAddress("last word"),
      text("name", { length: [4, 16] }),
    ),
  ],
  sample: "1,01000005EPCX",
});

export const writeHfTag = setting({
  code: "RK",
  title: "Write an HF tag",
  help: "Writes data to the label's HF or NFC tag. No source describes the option or the keys that may follow the data, so they are not checked.",
  keywords: ["RFID", "NFC"],
  on: ["NX"],
  isUnsourced: true,
  parameters: [
    choice("tag family", { 1: "family 1", 2: "family 2", 4: "family 4" }),
    optional(",", pattern("option", { pattern: /(?!D\d)[^,]+/, expected: "a value" })),
    ",D",
    number("size", { digits: [1, 4] }),
    ",",
    text("data"),
  ],
  sample: "1,D0004,TAG1",
});

export const epcTradeMark = namedOnly("TM", "EPC trade mark", "Prints the EPC mark, which the preview leaves out.", [
  "NX",
]);
