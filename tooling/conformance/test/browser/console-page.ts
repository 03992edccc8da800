import { datatypes, TopicSpecification, TopicType } from "@effuse/client";
import { expect } from "vitest";

export const consoleUrl = (server, hash = "") => `http://127.0.0.1:${server.port}/console${hash}`;

export async function signIn(page, principal, password = "password") {
  await page.getByLabel("Principal").fill(principal);
  await page.getByLabel("Password").fill(password);
  await page.keyboard.press("Enter");
  return page;
}

/** Adds a topic of the data type with this name, if need be, and sets it. */
export const publish = (session, path, type, value, properties = {}) =>
  session.topicUpdate.set(path, datatypes.getByName(type), value, {
    specification: new TopicSpecification(TopicType[type.toUpperCase()], properties),
  });

/** Polls the texts of the elements that match. */
export const textsOf = (page, selector) => expect.poll(() => page.locator(selector).allTextContents());

/** Polls the text of the elements that match, joined. */
export const textOf = (page, selector) =>
  expect.poll(async () => (await page.locator(selector).allTextContents()).join("\n"));

export const choose = (page, name) => page.getByRole("treeitem", { name, exact: true }).click();
export const visit = (page, name) => page.getByRole("link", { name, exact: true }).click();
