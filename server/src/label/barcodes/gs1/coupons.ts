// North American coupon codes are runs of fields, many of which start with a digit that gives their length.
import { isDate, rule, type ContentRule } from "./content-rules";

/** A digit from `first` to `last`, and then that many digits plus `more`. */
function sized(first: number, last: number, more = 0): string {
  const lengths = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  return `(?:${lengths.map((length) => `${length}\\d{${length + more}}`).join("|")})`;
}

const COMPANY = sized(0, 6, 6);
const OFFER = "\\d{6}";
const SERIAL = sized(0, 9, 6);
/** How much must be bought, in what unit, and of which family of products. */
const PURCHASE = `${sized(1, 5)}[0-49]\\d{3}`;

const COUPON = new RegExp(
  `^${COMPANY}${OFFER}${sized(1, 5)}${PURCHASE}` +
    `(?:1[0-3]${PURCHASE}(?:${COMPANY}|9))?(?:2${PURCHASE}(?:${COMPANY}|9))?` +
    `(?:3(\\d{6}))?(?:4(\\d{6}))?(?:5${SERIAL})?(?:6${sized(1, 7, 6)})?(?:9[01256][0-2]\\d[01])?$`,
);

export const coupon: ContentRule = (text) => {
  const fields = COUPON.exec(text);
  if (!fields) return "a company prefix, an offer code, a saving and a purchase, then any optional fields in order";
  const [, expiry, start] = fields;
  if ([expiry, start].some((day) => day && !isDate(day))) return "its dates as YYMMDD";
  return expiry && start && expiry < start ? "an expiry date that is not before its start date" : undefined;
};

export const paperlessCoupon = rule(
  "a format of 0 or 1, a funder, an offer code and a serial number",
  new RegExp(`^[01]${COMPANY}${OFFER}${SERIAL}$`),
);
