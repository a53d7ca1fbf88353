// The editor's entry point. The order of the imports is that of the palette.
import "../display/editor";
import "../text/editor";
import "../image/editor";
import "../widget/editor";
import "../draw/editor";
import "../clear/editor";
import "../page/editor";
import "../contrast/editor";
import "../sleep/editor";
import "../control/editor";
import { keepPosition } from "./drawing-node";
import { showSidebarWhenDue } from "./sidebar/sidebar";

RED.events.on("nodes:add", keepPosition);
showSidebarWhenDue();
