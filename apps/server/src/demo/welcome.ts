import { clientImportFrom } from "./client-import.js";

/** What `--demo` prints: the few lines that subscribe to the feed. */
export function demoWelcome(url: string): string {
  return `
A price feed is running under demo/. Save this as demo.mjs, and run it with node:

  import { connect, datatypes } from ${JSON.stringify(clientImportFrom(process.cwd()))};

  const session = await connect(${JSON.stringify(url)});
  console.log((await session.messages.sendRequest("demo/quote", "EURUSD")).get());

  session.addStream("?demo/prices/", datatypes.json()).on("value", (path, _, price) => console.log(path, price.get()));
  await session.select("?demo/prices/");
`;
}
