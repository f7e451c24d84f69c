import type { Bytes } from "../../../base/bytes";
import type { Repair } from "../../../label/printer/field";
import { limitsOf } from "../../../language/grammar/limits";
import type { NumberParameter, Parameter, Part } from "../../../language/grammar/parameters";
import type { Model } from "../../../language/models/model";
import type { Argument, Command, Reading } from "../../../language/parser/command";
import { listed } from "../../../messages/wording";
import { respelt } from "../rewrite";

const MOST_OFFERS = 3;

/**
 * Ways to give a command's numbers the digits that they need, the likeliest first. A fix is safe if it is the only one
 * that works.
 */
export function digitFixes(command: Command, parameter: Parameter | undefined, model: Model): Repair[] {
  const { reading } = command;
  const run = runWith(reading, parameter, model);
  const paddings = run ? paddingsOf(run, reading.body) : [];
  const working = (bodies: readonly Bytes[]): Repair[] =>
    [...new Set(bodies)].flatMap((body) => respelt(command, model, body));
  const whole = working([
    ...paddings.flatMap(({ body, isWhole }) => (isWhole ? [body] : [])),
    eachToItsWidth(reading, model),
  ]);
  const fixes = whole.length > 0 || !run?.leadsIntoData ? whole : working(paddings.map(({ body }) => body));
  return fixes.slice(0, MOST_OFFERS).map((fix) => ({ ...fix, isSafe: whole.length === 1 }));
}

/** Numbers of fixed widths with nothing between them. The one that comes up short may not be the one that lacks a zero. */
export interface Run {
  readonly numbers: readonly { readonly parameter: NumberParameter; readonly width: number; readonly usual: number }[];
  /** Where it starts in the command's body, and all the digits from there on. */
  readonly start: number;
  readonly digits: Bytes;
  /** Some of those digits may be the data's. */
  readonly leadsIntoData: boolean;
}

/** The run of two or more numbers that a parameter is in. */
export function runWith(
  { spec, form, args, body }: Reading,
  parameter: Parameter | undefined,
  model: Model,
): Run | undefined {
  const parts = form?.parts ?? [];
  const isFixed = (part: Part | undefined): part is NumberParameter => {
    if (typeof part !== "object" || part.kind !== "number" || part.sign) return false;
    const [fewest, most] = limitsOf(spec!, part, model).digits;
    return fewest === most;
  };
  let first = parameter ? parts.indexOf(parameter) : -1;
  let end = first;
  while (isFixed(parts[end])) end++;
  while (end > first && isFixed(parts[first - 1])) first--;
  const argument = args.find((each) => each.parameter === parts[first]);
  if (end - first < 2 || !argument) return undefined;
  const numbers = parts
    .slice(first, end)
    .filter(isFixed)
    .map((each) => {
      const { digits, range } = limitsOf(spec!, each, model);
      return { parameter: each, width: digits[0], usual: each.unit === "dots" && (range?.[1] ?? 0) >= 200 ? 100 : 3 };
    });
  const [start, next] = [argument.start - 1, parts[end]];
  const leadsIntoData = typeof next === "object" && next.kind === "text";
  return { numbers, start, digits: /^\d*/.exec(body.slice(start))![0], leadsIntoData };
}

/** "narrow bar and height take 2 and 3 digits". */
export function widthsInWords({ numbers }: Run): string {
  const [names, widths] = [numbers.map(({ parameter }) => parameter.name), numbers.map(({ width }) => `${width}`)];
  return `${listed(names, "and")} take ${new Set(widths).size === 1 ? `${widths[0]} digits each` : `${listed(widths, "and")} digits`}`;
}

/** Every way to share the digits among the numbers, ranked by how near each is to a usual value. */
function paddingsOf({ numbers, start, digits }: Run, body: Bytes): { body: Bytes; isWhole: boolean }[] {
  let ways = [{ padded: "", used: 0, oddness: 0 }];
  for (const { width, usual } of numbers) {
    ways = ways.flatMap(({ padded, used, oddness }) =>
      Array.from({ length: Math.min(width, digits.length - used) }, (_, less) => {
        const own = digits.slice(used, used + less + 1);
        const strangeness = Math.abs(Math.log((Number(own) + 1) / (usual + 1)));
        return { padded: padded + own.padStart(width, "0"), used: used + own.length, oddness: oddness + strangeness };
      }),
    );
  }
  return ways
    .sort((a, b) => a.oddness - b.oddness)
    .map(({ padded, used }) => ({
      body: body.slice(0, start) + padded + body.slice(start + used),
      isWhole: used === digits.length,
    }));
}

/** Each number as it was read, with zeros added or taken away in front. */
function eachToItsWidth({ body, args, spec }: Reading, model: Model): Bytes {
  const fitted = ({ parameter, text }: Argument): Bytes => {
    const [fewest, most] = limitsOf(spec!, parameter, model).digits;
    return text.replace(/\d+/, (digits) => digits.replace(new RegExp(`^0+(?=\\d{${most}})`), "").padStart(fewest, "0"));
  };
  return args
    .filter(({ parameter }) => parameter.kind === "number")
    .reduceRight((bytes, each) => bytes.slice(0, each.start - 1) + fitted(each) + bytes.slice(each.end - 1), body);
}
