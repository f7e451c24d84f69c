import type { CommandSpec } from "../../grammar/command-spec";
import { choice, number, pattern, text, type Part, type PatternParameter } from "../../grammar/parameters";
import { MB } from "../../models/model";
import { linkSetting, nameOf } from "./setting";

function wireless(code: string, title: string, help: string, sample: string, ...forms: Part[][]): CommandSpec {
  return linkSetting({
    code,
    title: `Wireless LAN: ${title}`,
    help: `${help} It acts from the next power-on.`,
    keywords: ["wifi", "WLAN", "network"],
    on: MB,
    forms: forms.map((parts) => ({ parts })),
    sample,
  });
}

const octetsOf = (digits: string): number[] => digits.match(/.../g)!.map(Number);

function address(name: string): PatternParameter {
  return pattern(name, {
    pattern: /\d{12}/,
    expected: "12 digits, three for each part, with no dots",
    objection: (digits) => {
      const tooLarge = octetsOf(digits).find((octet) => octet > 255);
      return tooLarge === undefined ? undefined : `its part ${tooLarge} is above 255`;
    },
    describe: (digits) => octetsOf(digits).join("."),
  });
}

export const addressMethod = wireless("WI", "address method", "How the printer gets its IP address.", "1", [
  choice("method", { 0: "as W1, W2 and W3 set it", 1: "DHCP" }),
]);

export const ipAddress = wireless("W1", "IP address", "The printer's own address.", "192000002010", [
  address("address"),
]);

export const subnetMask = wireless("W2", "subnet mask", "The mask of the printer's network.", "255255255000", [
  address("mask"),
]);

export const gateway = wireless("W3", "gateway", "The address of the default gateway.", "192000002001", [
  address("address"),
]);

export const port = wireless("WG", "port", "The TCP port on which the printer takes jobs.", "9100", [
  number("port", { digits: 4, range: [0, 9999] }),
]);

export const networkName = wireless("W4", "SSID", "The name of the network to join.", "WAREHOUSE", [
  nameOf("SSID", 32, { pattern: /^[\w-]*$/, name: "letters, digits, hyphens and underscores" }),
]);

export const channel = wireless("W5", "channel", "The radio channel.", "11", [
  number("channel", { digits: 2, range: [1, 14] }),
]);

export const networkMode = wireless("W6", "mode", "Whether the printer uses an access point.", "2", [
  choice("mode", { 1: "ad hoc", 2: "infrastructure" }),
]);

export const security = wireless("W7", "security", "How the link is encrypted.", "2", [
  choice("security", { 0: "none", 1: "WEP", 2: "WPA" }),
]);

function key(characters: RegExp, expected: string, lengths: readonly [number, number]): PatternParameter {
  return pattern("key", {
    pattern: characters,
    expected: `${lengths.join(" or ")} ${expected}`,
    objection: ({ length }) => (lengths.includes(length) ? undefined : `it needs ${lengths.join(" or ")} ${expected}`),
  });
}

export const wepKey = wireless(
  "W8",
  "WEP key",
  "The key for WEP.",
  "AKEY01",
  [choice("format", { A: "characters" }), key(/[^]+/, "characters", [5, 13])],
  [choice("format", { B: "hex" }), key(/[0-9A-Fa-f]+/, "hex digits", [10, 26])],
);

export const wpaAuthentication = wireless("W9", "WPA authentication", "How the printer signs in under WPA.", "0", [
  choice("method", { 0: "a pre-shared key", 1: "EAP" }),
]);

// The manual's two lists give PEAP different numbers.
export const eapMethod = wireless("WC", "EAP method", "Which kind of EAP the printer uses.", "0", [
  choice("method", { 0: "none", 1: "EAP-MD5", 2: "EAP-TLS", 3: "EAP-PEAP", 4: "EAP-PEAP" }),
]);

export const userName = wireless("WH", "user name", "The name that the printer signs in with.", "printer", [
  text("name", { length: [1, 63] }),
]);

export const password = wireless("WE", "password", "The password for signing in; an empty one deletes it.", "", [
  text("password", { length: [0, 32] }),
]);

export const secretKey = wireless("WF", "secret key", "The secret key; an empty one deletes it.", "", [
  text("key", { length: [0, 32] }),
]);
