import type * as PdfLib from "pdf-lib";
import { library } from "../../base/platform";
import type { Raster } from "../printer/render";
import { compressedRows, TWO_COLOUR_PALETTE } from "./png";

export interface PdfWriter {
  /** Adds a page of the label's true size. */
  add(raster: Raster): void;
  finish(): Promise<Uint8Array>;
}

const POINTS_PER_MM = 72 / 25.4;
const PNG_PREDICTOR = 15;

export async function startPdf(dotsPerMm: number): Promise<PdfWriter> {
  const pdf = library<typeof PdfLib>("pdf-lib");
  const document = await pdf.PDFDocument.create({ updateMetadata: false });
  // A viewer would otherwise fit each page to the paper, and a scaled barcode may not scan.
  const preferences = document.catalog.getOrCreateViewerPreferences();
  preferences.setPrintScaling(pdf.PrintScaling.None);
  preferences.setPickTrayByPDFSize(true);
  const toPoints = (dots: number): number => (dots / dotsPerMm) * POINTS_PER_MM;
  return {
    add(raster) {
      const { width, height } = raster.black;
      const depth = raster.red ? 2 : 1;
      const palette = ["Indexed", "DeviceRGB", 3, pdf.PDFHexString.of(TWO_COLOUR_PALETTE)];
      const image = document.context.stream(compressedRows(raster), {
        Type: "XObject",
        Subtype: "Image",
        Width: width,
        Height: height,
        BitsPerComponent: depth,
        ColorSpace: raster.red ? palette : "DeviceGray",
        Filter: "FlateDecode",
        DecodeParms: { Predictor: PNG_PREDICTOR, Columns: width, BitsPerComponent: depth },
      });
      const page = document.addPage([toPoints(width), toPoints(height)]);
      const name = page.node.newXObject("Label", document.context.register(image));
      page.pushOperators(pdf.scale(toPoints(width), toPoints(height)), pdf.drawObject(name));
    },
    finish: () => document.save(),
  };
}
