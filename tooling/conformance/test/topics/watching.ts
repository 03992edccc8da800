/** A value of either client as plain data. */
export function plain(value) {
  if (value === null || value === undefined) return null;
  if (value.asRecords) return value.asRecords();
  if (value.getArray) return [...value.getArray()];
  if (value.get) return value.get();
  return value.toNumber ? BigInt(value.toString()) : value;
}

/** Records a stream's events as `[event, path, detail]`, and each subscribed topic's latest value. */
export function watch(client, stream) {
  const reasons = client.api.topics.UnsubscribeReason;
  const events: any[][] = [];
  const latest: Record<string, unknown> = {};
  stream.on({
    subscribe(path) {
      events.push(["subscribe", path]);
      latest[path] = undefined;
    },
    value(path, _specification, value) {
      latest[path] = plain(value);
      events.push(["value", path, latest[path]]);
    },
    unsubscribe(path, _specification, reason) {
      events.push(["unsubscribe", path, Object.keys(reasons).find((name) => reasons[name] === reason)]);
      delete latest[path];
    },
  });
  return {
    stream,
    events,
    latest,
    paths: () => Object.keys(latest).sort(),
    values: () => events.filter(([event]) => event === "value").map(([, , value]) => value),
  };
}

/** Watches every topic that a session is or becomes subscribed to. */
export const watchAll = (client, session) =>
  watch(client, session.addStream("*.*", client.api.datatypes.any()));

export const specificationOf = (client, type, properties = {}) =>
  new client.api.topics.TopicSpecification(client.api.topics.TopicType[type], properties);

export const dataTypeOf = (client, type) => client.api.datatypes[type.toLowerCase().replace("_", "")]();

/** Connects a session that may write, with shorthands that take a topic type by name. */
export async function publisher(server, client, principal = "admin") {
  const session = await server.connect(client, principal);
  const set = (path, type, value, options?) =>
    session.topicUpdate.set(path, dataTypeOf(client, type), value, options);
  const put = (path, type, value, properties?) =>
    set(path, type, value, { specification: specificationOf(client, type, properties) });
  return {
    session,
    set,
    put,
    add: (path, type, properties?) => session.topics.add(path, specificationOf(client, type, properties)),
    /** Adds a string topic at each path, holding that path. */
    fill: (paths) => Promise.all(paths.map((path) => put(path, "STRING", path))),
    /** The value that the server holds. */
    async read(path) {
      const found = await session.fetchRequest().withValues(client.api.datatypes.any()).fetch(`>${path}`);
      return plain(found.results()[0]?.value());
    },
  };
}
