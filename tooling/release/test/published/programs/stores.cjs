// Stores a value, restarts the server and reads it back, and then fetches the console.
const [how, settings] = process.argv.slice(2);
const load = how === "import" ? (name) => import(name) : require;

async function main() {
  const { connect, datatypes, TopicType } = await load("effuse/client");
  const { startServer } = await load("effuse/server");
  const { Record } = await load("effuse/client/classic");

  async function withServer(use) {
    const server = await startServer({ dev: true, port: 0, ...JSON.parse(settings) });
    const session = await connect({ host: server.url, principal: "control", credentials: "password" });
    await use(session, server);
    await session.closeSession();
    await server.close();
  }

  await withServer((session) =>
    session.topicUpdate.set(how, datatypes.string(), "kept", { specification: TopicType.STRING }),
  );
  await withServer(async (session, { port }) => {
    const found = await session.fetchRequest().withValues(datatypes.string()).fetch(how);
    const page = await fetch(`http://127.0.0.1:${port}/console/`);
    console.log(found.results()[0]?.value(), (await page.text()).includes("console.js"), typeof Record);
  });
}

main();
