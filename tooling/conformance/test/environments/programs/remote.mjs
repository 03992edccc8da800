// A client of a server in another process. `CLIENT` has its options, and `PROXY` the URL of an HTTP proxy.
import * as client from "@effuse/client";
import { HttpsProxyAgent } from "https-proxy-agent";

const { CLIENT, PROXY } = process.env;
const session = await client
  .connect({
    ...JSON.parse(CLIENT),
    httpProxyAgent: PROXY && new HttpsProxyAgent(PROXY),
    principal: "admin",
    credentials: "password",
    onFailure() {},
  })
  .catch((reason) => console.log(reason.code));

if (session) {
  session.on("disconnect", (reason) => console.log(reason.code));
  const binary = client.datatypes.binary();
  let length;
  session.addStream("long", binary).on("value", (_path, _specification, value) => (length = value.length()));
  await session.select("long");
  const bytes = Uint8Array.from({ length: Number(process.env.BYTES ?? 10) }, () => Math.random() * 256);
  await session.topicUpdate.set("long", binary, bytes, { specification: client.TopicType.BINARY });
  await session.pingServer();
  console.log(length, (await session.closeSession()).code);
}
