// The part of Node-RED's editor that is used. All of it is there from Node-RED 3.1 on.

interface EditorNode {
  [field: string]: unknown;
  id: string;
  type: string;
  /** The tab that it is on. */
  z?: string;
  /** Disabled. */
  d?: boolean;
  /** Since the last deploy. */
  changed?: boolean;
  /** The node behind the proxy that guards a locked tab. */
  __node__?: EditorNode;
}

interface NodeProperty {
  value: unknown;
  type?: string;
  required?: boolean;
  /** Node-RED takes a string for the reason only from a function that has two parameters. */
  validate?: (this: EditorNode, value: unknown, options: unknown) => true | string;
}

interface NodeDefinition {
  category: string;
  defaults: Record<string, NodeProperty>;
  color?: string;
  icon?: string;
  inputs?: number;
  outputs?: number;
  outputLabels?: readonly string[];
  paletteLabel: string;
  label(this: EditorNode): string;
  labelStyle?(this: EditorNode): string;
  onpaletteadd?(): void;
  onpaletteremove?(): void;
  onadd?(this: EditorNode): void;
  oneditprepare(this: EditorNode): void;
  /** Returns true to have the node count as changed. */
  oneditsave(this: EditorNode): boolean;
  oneditcancel(): void;
  oneditdelete(): void;
}

declare const RED: {
  _(key: string, values?: Record<string, string | number>): string;
  events: {
    on(event: "nodes:add", listener: (node: EditorNode) => void): void;
    on(
      event: "deploy" | "workspace:change" | "editor:open" | "editor:close",
      listener: (detail: unknown) => void,
    ): void;
  };
  nodes: {
    registerType(type: string, definition: NodeDefinition): void;
    node(id: string): EditorNode | null | undefined;
    workspace(id: string): { disabled?: boolean } | undefined;
    eachNode(visit: (node: EditorNode) => void): void;
    eachConfig(visit: (node: EditorNode) => void): void;
  };
  editor: { editConfig(property: string, type: string, id: string): void };
  workspaces: { active(): string };
  sidebar: {
    addTab(tab: {
      id: string;
      label: string;
      name: string;
      iconClass: string;
      content: HTMLElement;
      toolbar: HTMLElement;
      pinned: boolean;
      enableOnEdit: boolean;
    }): void;
    removeTab(id: string): void;
    containsTab(id: string): boolean;
    show(id: string): void;
  };
};
