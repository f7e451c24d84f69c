// Works out, from a table entry, the names and the types of the values that its command gives a handler.
import type { Bytes } from "../../base/bytes";
import type { Group, Parameter, Part } from "./parameters";

type Forms = readonly { readonly parts: readonly Part[] }[];

/**
 * One member for each form. A number parameter gives a number, and any other its bytes as written. A parameter that is
 * optional, or that only another form has, may be undefined, so testing one tells the forms apart.
 */
export type ValuesOf<All extends Forms> = FormValues<All[number]["parts"], Within<All[number]["parts"]>["name"]>;

type FormValues<Parts extends readonly Part[], AllNames extends string> = Parts extends unknown
  ? Flat<
      { readonly [Each in Own<Parts> as Each["name"]]: ValueOf<Each> } & {
        readonly [Each in Grouped<Parts[number]> as Each["name"]]?: ValueOf<Each>;
      } & { readonly [Name in Exclude<AllNames, Within<Parts>["name"]>]?: undefined }
    >
  : never;

type ValueOf<Each> = Each extends { readonly kind: "number" } ? number : Bytes;

type Within<Parts extends readonly Part[]> = Own<Parts> | Grouped<Parts[number]>;

type Own<Parts extends readonly Part[]> = WellNamed<Parts[number]>;

/** A parameter whose name the compiler has lost gives no value at all, since it would let any name through. */
type WellNamed<Each> = Each extends Parameter ? (string extends Each["name"] ? never : Each) : never;

type Grouped<Each> = Each extends Group<infer Parts> ? (Group extends Each ? never : Within<Parts>) : never;

type Flat<Values> = { [Name in keyof Values]: Values[Name] };
