import { brand } from "./brand.js";
import { EffuseError } from "./effuse-error.js";

/** One fault in a script or filter. Lines and columns count from 1; both are 0 if it has no position. */
export interface ErrorReport {
  readonly message: string;
  readonly line: number;
  readonly column: number;
}

const describe = ({ message, line, column }: ErrorReport): string =>
  line > 0 ? `line ${line}, column ${column}: ${message}` : message;

/**
 * Text that could not be parsed or applied, with the position of each fault.
 *
 * The stock client rejects with a bare array of reports, so this error can be indexed and iterated too.
 */
export class ReportedError extends EffuseError implements Iterable<ErrorReport> {
  static {
    brand(ReportedError, "ReportedError");
  }
  readonly [index: number]: ErrorReport;
  readonly reports: readonly ErrorReport[];

  constructor(code: string, subject: string, reports: readonly ErrorReport[]) {
    super(code, `${subject}: ${reports.map(describe).join("; ")}`);
    this.reports = reports;
    for (const [index, value] of reports.entries()) Object.defineProperty(this, index, { value });
  }

  get length(): number {
    return this.reports.length;
  }

  forEach(visit: (report: ErrorReport, index: number) => void): void {
    this.reports.forEach(visit);
  }

  map<T>(convert: (report: ErrorReport, index: number) => T): T[] {
    return this.reports.map(convert);
  }

  [Symbol.iterator](): Iterator<ErrorReport> {
    return this.reports[Symbol.iterator]();
  }
}

/** A session filter does not parse. */
export class InvalidFilterError extends ReportedError {
  static {
    brand(InvalidFilterError, "InvalidFilterError");
  }
  override readonly name: string = "InvalidFilterError";
  constructor(reports: readonly ErrorReport[]) {
    super("INVALID_FILTER", "Invalid session filter", reports);
  }
}

/** A store script does not parse or cannot be applied. Nothing was changed. */
export class InvalidScriptError extends ReportedError {
  static {
    brand(InvalidScriptError, "InvalidScriptError");
  }
  override readonly name: string = "InvalidScriptError";
  constructor(reports: readonly ErrorReport[]) {
    super("INVALID_SCRIPT", "Invalid script", reports);
  }
}
