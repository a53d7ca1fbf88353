// The editor's routes. Each loads its code on first use, and none keeps anything running between requests.
import type { Node, NodeAPI } from "node-red";
import { InputError, messageOf } from "../../input/errors";
import { isRecord } from "../../input/fields";
import { deployedDisplays } from "../displays";
import type { Start } from "./api";

/** Takes the query of a GET or the body of a POST, and gives the answer's JSON. */
type Handler = (input: Record<string, unknown>) => unknown;

export function registerRoutes(RED: NodeAPI): void {
  const route = (method: "get" | "post", name: string, permission: string, handle: Handler): void => {
    RED.httpAdmin[method](
      `/oled/${name}`,
      RED.auth.needsPermission(permission),
      async (request, response) => {
        response.set("Cache-Control", "no-store");
        try {
          const input: unknown = method === "get" ? request.query : request.body;
          response.json(await handle(isRecord(input) ? input : {}));
        } catch (error) {
          response.status(error instanceof InputError ? 400 : 500).json({ message: messageOf(error) });
        }
      },
    );
  };
  const look = (name: string, handle: Handler): void => route("get", name, "oled.read", handle);
  /** For whatever touches hardware, may read a file or tells what messages held. */
  const act = (name: string, handle: Handler): void => route("post", name, "oled.write", handle);
  const getNode = (id: string): Node | null => RED.nodes.getNode(id);
  const nodeOf = (id: string): Node | undefined => getNode(id) ?? undefined;

  look("start", (): Start => ({
    // Node-RED itself exports only those settings to the editor whose names start with a node's type.
    openSidebar: Reflect.get(RED.settings, "oledOpenSidebar") === true,
    hasDisplays: deployedDisplays.size > 0,
  }));
  look("displays", async (query) => (await import("./displays")).listDisplays(query));
  look("board", async () => (await import("../../bus/discovery")).listBoardDevices());
  look("fonts", async () => (await import("./specimens")).fontSamples());
  look("icons", async () => (await import("./specimens")).iconSheet());
  act("preview", async (body) => (await import("./preview")).preview(body, nodeOf));
  act("menu-preview", async (body) => (await import("./menu-preview")).menuPreview(body));
  act("key", async (body) => (await import("./key")).pressKey(body));
  act("design", async (body) => (await import("./design")).design(body, nodeOf));
  act("design-results", async (body) => (await import("./design")).designResults(body, nodeOf));
  act("design-values", async (body) => (await import("./design-values")).designValues(body, nodeOf));
  act("scan", async (body) => (await import("./scan")).scan(body));
  act("test-card", async (body) => (await import("./test-card")).testCard(body));
}
