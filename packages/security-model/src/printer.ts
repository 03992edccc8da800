import { quote } from "@effuse/selectors";
import { finish, type Steps, visiting } from "./steps.js";

/** Is given a store file, piece by piece. No piece ends in the middle of a name. */
export type Print = (piece: string) => void;

/** Prints a list of strings, and then what follows it. */
export function* printingList(print: Print, texts: Iterable<string>, after: string): Steps {
  let gap = "";
  print("[");
  yield* visiting(texts, (text) => {
    print(gap + quote(text));
    gap = " ";
  });
  print(`]${after}`);
}

export function printed(printing: (print: Print) => Steps): string {
  const pieces: string[] = [];
  finish(printing((piece) => pieces.push(piece)));
  return pieces.join("");
}
