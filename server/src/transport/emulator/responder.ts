import type { Bytes } from "../../base/bytes";
import {
  acknowledgesInStatus4,
  canPause,
  hasDc2,
  protocolsOf,
  reportsJobNumbers,
  sohQueriesOf,
} from "../../language/models/status-protocols";
import type { StatusProtocol } from "../../messages/printers";
import { counted } from "../../messages/wording";
import { NAK } from "../connections/replies";
import type { SohQuery } from "../queries/frames";
import { describeCondition, receiptAnswer, status3Answer, status4Answer, status5Answer } from "./answers";
import { Dc2Answers, type Answer } from "./dc2-answers";
import type { Emulator } from "./emulator";
import { ANY_ITEM, type Control, type Query } from "./queries";
import { sohAnswer } from "./soh-answers";
import type { Arrival, RawJob } from "./splitter";

const NAMES = { status: "ENQ", cancel: "CAN", pause: "DLE", resume: "DC1" };

/** Does what arrives, and answers as the model does in its protocol. It logs each request. */
export class Responder {
  private readonly dc2: Dc2Answers;
  private lastObjection: string | undefined;

  constructor(readonly emulator: Emulator) {
    this.dc2 = new Dc2Answers(emulator);
  }

  respond(arrival: Arrival): Bytes | undefined {
    if ("job" in arrival) return this.takeJob(arrival.job);
    const { reply, words } = "name" in arrival ? this.query(arrival) : this.control(arrival);
    this.emulator.output.log?.(`${nameOf(arrival)}: ${words}.`);
    return reply;
  }

  /** The protocol that it is set to; or else the model's usual one, and STATUS5 for a request in that form. */
  private protocolFor(isStatus5Form: boolean): StatusProtocol | undefined {
    const { model, options } = this.emulator;
    const protocols = protocolsOf(model);
    return options.protocol ?? (isStatus5Form && protocols.includes("STATUS5") ? "STATUS5" : protocols[0]);
  }

  private takeJob(job: RawJob): Bytes | undefined {
    const { emulator } = this;
    const protocol = this.protocolFor(false);
    if (protocol === "STATUS5") this.checkNumber(job);
    const isTaken = emulator.take(job);
    const isAnswered = protocol === "STATUS3" || (protocol === "STATUS4" && acknowledgesInStatus4(emulator.model));
    if (!isAnswered || !job.bytes.endsWith(`${job.codes.esc}Z`)) return undefined;
    return isTaken ? receiptAnswer(emulator.condition(), protocol, emulator.model) : NAK;
  }

  /** No source says whether a printer's check is on from the factory, so the job prints. */
  private checkNumber({ bytes, id }: RawJob): void {
    const { numbers, output } = this.emulator;
    const objection = numbers.objectionTo(bytes, id);
    if (objection && objection !== this.lastObjection) {
      output.log?.(`A job ${objection}. A printer that checks STATUS5's job numbers would refuse it.`);
    }
    this.lastObjection = objection;
  }

  private control({ request, item }: Control): Answer {
    const { emulator } = this;
    const { model } = emulator;
    const protocol = this.protocolFor(item !== undefined);
    if (!protocol) return this.lacks("status protocol");
    if (protocol === "STATUS5" && item === undefined) return { words: "ignored, since STATUS5 needs SOH before it" };
    const number = protocol === "STATUS5" && item !== ANY_ITEM ? item : undefined;
    if (request === "status") return this.status(protocol, number);

    let words = request === "pause" ? "paused" : "resumed";
    if (request === "cancel") words = `cancelled ${counted(emulator.cancel(number), "job")}`;
    else if (protocol === "STATUS3") return { words: "ignored, since STATUS3 cannot pause or resume" };
    else if (!canPause(model)) return this.lacks("pause");
    else emulator.setPaused(request === "pause");
    return { words, reply: protocol === "STATUS5" ? undefined : receiptAnswer(emulator.condition(), protocol, model) };
  }

  private status(protocol: StatusProtocol, number: Bytes | undefined): Answer {
    const { model, numbers } = this.emulator;
    const condition = this.emulator.condition();
    const words = describeCondition(condition);
    if (protocol !== "STATUS5") {
      return { words, reply: (protocol === "STATUS3" ? status3Answer : status4Answer)(condition, model) };
    }
    const asked = number?.length === 5 && reportsJobNumbers(model) ? number : ANY_ITEM;
    return { words, reply: status5Answer(condition, asked + numbers.fateOf(asked)) };
  }

  private query({ request, name, argument }: Query): Answer {
    const { emulator } = this;
    if (request === "DC2") return hasDc2(emulator.model) ? this.dc2.answer(name, argument) : this.lacks("DC2 commands");
    if (!sohQueriesOf(emulator.model).includes(name))
      return { words: `no answer is known for the ${emulator.model.id}` };
    return { reply: sohAnswer(name as SohQuery, emulator), words: "answered" };
  }

  private lacks(what: string): Answer {
    return { words: `ignored, since the ${this.emulator.model.id} has no ${what}` };
  }
}

/** "ENQ (status)", "SOH CAN 00012 (cancel)" or "DC2 PG". */
function nameOf(arrival: Control | Query): string {
  if ("name" in arrival) return `${arrival.request} ${arrival.name}`;
  const { request, item } = arrival;
  const number = item === undefined || item === ANY_ITEM ? "" : ` ${item}`;
  return `${item === undefined ? "" : "SOH "}${NAMES[request]}${number} (${request})`;
}
