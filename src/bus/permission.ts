// What to do about a device file that Node-RED's user may not open. Its group differs from system to system.
import fs from "node:fs";

const GROUP_MAY_READ_AND_WRITE = 0o060;
const ROOT_GROUP = 0;

/** `usualGroup` is the one that Raspberry Pi OS gives such a device. */
export function permissionCure(path: string, usualGroup: string): string {
  const gid = groupThatMayUse(path);
  if (gid === undefined) {
    return (
      `no group but root may use it. Give it to a group such as ${usualGroup} with a udev rule (GROUP="${usualGroup}", MODE="0660"), ` +
      "and let Node-RED's user join that group (Docker: --group-add with its number)"
    );
  }
  const group = nameOfGroup(gid) ?? gid;
  return `let Node-RED's user join its group ${group} (sudo usermod -aG ${group} <user>) and restart Node-RED. Docker needs --group-add ${gid}`;
}

function groupThatMayUse(path: string): number | undefined {
  try {
    const { gid, mode } = fs.statSync(path);
    const mayUse = (mode & GROUP_MAY_READ_AND_WRITE) === GROUP_MAY_READ_AND_WRITE;
    return mayUse && gid !== ROOT_GROUP ? gid : undefined;
  } catch {
    return undefined;
  }
}

/** A container knows the host's groups only by number. */
function nameOfGroup(gid: number): string | undefined {
  try {
    const groups = fs.readFileSync("/etc/group", "utf8").split("\n");
    return groups.map((line) => line.split(":")).find(([, , id]) => id === String(gid))?.[0];
  } catch {
    return undefined;
  }
}
