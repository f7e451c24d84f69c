import { expect, test } from "vitest";
import { placed } from "../support/jobs";
import { dotsOf } from "../support/labels";
import { scan } from "../support/scan";

test.each([
  ["␛B103100*SATO*", "SATO"],
  ["␛B2021004567656", "04567656"],
  ["␛BD303100490247100679", "4902471006795"],
  ["␛BG02100>HPart-42", "Part-42"],
  ["␛2D30,L,05,1,0␛DN0005,HELLO", "HELLO"],
  ["␛2D30,M,05,0,0␛DS1,012345␛DS2,AB-9", "012345AB-9"],
])("%s scans", async (field, text) => {
  expect(await scan(dotsOf(placed(field)))).toEqual([text]);
});
