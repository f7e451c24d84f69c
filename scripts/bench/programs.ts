import { median, ms, type Row } from "./figures";
import { openSession } from "./server";

const EDITS = 41;

export async function* measurePrograms(): AsyncIterable<Row> {
  const programs = [
    [
      "an edit to diagnostics and a new raster, in a C# program of 2,000 lines that builds 4 labels",
      "median within 50 ms",
      csharpProgram(4),
    ],
    ["the same if it builds 40, each in two variants", "none", csharpProgram(40)],
  ] as const;
  for (const [what, goal, text] of programs) {
    const session = await openSession(text, "csharp");
    const times: number[] = [];
    for (let count = 0; count < EDITS; count++) times.push(await session.edit());
    session.close();
    yield [what, goal, `**${ms(median(times))}**`];
  }
}

/** Methods that build labels with shared helpers, among others that have nothing to do with them. */
function csharpProgram(labels: number): string {
  const lines = [...HEAD.split("\n"), ...Array.from({ length: labels }, (_, index) => label(index).split("\n")).flat()];
  for (let index = 0; lines.length < 2000; index++) lines.push(...bystander(index).split("\n"));
  return `${lines.join("\n")}\n}\n`;
}

const HEAD = `using System.Text;

public class Shipping
{
    const char Esc = (char)27;

    static string At(int x, int y) => $"{Esc}H{x:D4}{Esc}V{y:D4}";
    static string Text(int x, int y, string text) => At(x, y) + Esc + "XM" + text;`;

function label(index: number): string {
  return `
    public void Print${index}(Parcel parcel, Stream printer)
    {
        var job = new StringBuilder();
        job.Append(Esc + "A" + Esc + "A1V1218H0812");
        job.Append(Text(40, 40, "From: Depot ${index}"));
        job.Append(Text(40, 120, "To: " + parcel.Name));
        job.Append(Text(40, 160, parcel.Street));
        job.Append(Text(40, 200, "London NW 4820"));
        job.Append(At(20, 260) + Esc + "FW04H0770");
        if (parcel.IsFragile)
        {
            job.Append(Text(560, 40, "FRAGILE"));
        }
        job.Append(At(60, 320) + Esc + "BG03180>H" + parcel.Number);
        job.Append(At(60, 600) + Esc + "2D30,M,06,1,0" + Esc + "DN0012,PARCEL-" + "${String(index).padStart(5, "0")}");
        job.Append(Esc + "Q1" + Esc + "Z");
        printer.Write(Encoding.ASCII.GetBytes(job.ToString()));
    }`;
}

function bystander(index: number): string {
  return `
    public decimal Total${index}(IEnumerable<Line> lines, Customer customer)
    {
        decimal total = 0;
        foreach (var line in lines.Where(each => each.Count > ${index}))
        {
            total += line.Price * line.Count * (customer.IsTrade ? 0.9m : 1m);
            audit.Add($"{line.Name}: {total:F2}");
        }
        return Math.Round(total, 2);
    }`;
}
