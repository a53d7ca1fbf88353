const assert = require("node:assert/strict");
const { assertShows } = require("../../support/art");
const { openEditor, requireBrowser, sidebarPicture } = require("../../support/browser");
const { eventually } = require("../../support/eventually");
const { display, injector, LETTER_T, oled, onTab, sharedBrowser, startWith } = require("../support");

const PASSWORD = "secret";
const PASSWORD_HASH = "$2b$04$stZ/EZ2rWIV2luoOoMhIxesSXylD7w6v0UGxNGVjpAkkUnhO9Nc2O";
const USERS = { admin: "*", viewer: "read", outsider: "flows.read" };
const LOOKING = ["start", "displays", "board", "fonts", "icons"];
const ACTING = [
  "preview",
  "menu-preview",
  "key",
  "design",
  "design-results",
  "design-values",
  "scan",
  "test-card",
];

describe("the editor with adminAuth, under an httpAdminRoot", () => {
  let red, root;
  const tokens = {};

  before(async function () {
    this.timeout(60_000);
    const users = Object.entries(USERS).map(([username, permissions]) => ({
      username,
      permissions,
      password: PASSWORD_HASH,
    }));
    red = await startWith({
      flows: onTab([
        display("glass"),
        injector("start", "T", "text-node"),
        oled("text", { boxX: 0, boxY: 0 }),
      ]),
      settings: {
        httpAdminRoot: "/my/admin",
        adminAuth: { type: "credentials", users },
        oledOpenSidebar: true,
      },
    });
    root = `${red.url}/my/admin`;
    for (const [username, scope] of Object.entries(USERS)) {
      const login = {
        client_id: "node-red-editor",
        grant_type: "password",
        scope,
        username,
        password: PASSWORD,
      };
      const response = await fetch(`${root}/auth/token`, {
        method: "POST",
        body: new URLSearchParams(login),
      });
      tokens[username] = (await response.json()).access_token;
      assert.ok(tokens[username]);
    }
  });
  after(() => red?.stop());

  /** A request that is let in gets 400 for this body, so nothing is touched. */
  async function statusesFor(user) {
    const headers = user ? { Authorization: `Bearer ${tokens[user]}` } : {};
    const post = { method: "POST", headers, body: new URLSearchParams({ i2cBus: "none" }) };
    const statuses = (routes, options) =>
      Promise.all(routes.map(async (route) => (await fetch(`${root}/oled/${route}`, options)).status));
    return [[...new Set(await statuses(LOOKING, { headers }))], [...new Set(await statuses(ACTING, post))]];
  }

  it("lets nobody in who has neither oled.read nor oled.write", async () => {
    assert.deepEqual(await statusesFor(undefined), [[401], [401]]);
    assert.deepEqual(await statusesFor("outsider"), [[401], [401]]);
  });

  it("lets a read-only user look, and only a user who may write act", async () => {
    assert.deepEqual(await statusesFor("viewer"), [[200], [401]]);
    assert.deepEqual(await statusesFor("admin"), [[200], [400]]);
  });

  it("has no route besides these", () => {
    const paths = [];
    const note = (route) => paths.push(route);
    const { registerRoutes } = require("../../../build/src/node-red/routes");
    registerRoutes({ httpAdmin: { get: note, post: note }, auth: { needsPermission: () => undefined } });
    assert.deepEqual(
      paths,
      [...LOOKING, ...ACTING].map((route) => `/oled/${route}`),
    );
  });

  it("opens on the OLED tab for a read-only user, and says why there is no preview", async function () {
    requireBrowser(this);
    this.timeout(60_000);
    const page = await openEditor(await sharedBrowser(), `${root}/?access_token=${tokens.viewer}`);
    try {
      await eventually(async () => assertShows(await sidebarPicture(page, "glass"), LETTER_T, { y: 1 }));
      await page.evaluate(() => RED.editor.edit(RED.nodes.node("text-node")));
      await page.getByText("No preview: You do not have the permission").waitFor();
      assert.deepEqual(page.scriptErrors, []);
    } finally {
      await page.close();
    }
  });
});
