// The editor's entry point. The order of the imports is that of the palette.
import "../../nodes/display/editor";
import "../../nodes/screen/editor";
import "../../nodes/text/editor";
import "../../nodes/image/editor";
import "../../nodes/widget/editor";
import "../../nodes/draw/editor";
import "../../nodes/clear/editor";
import "../../nodes/page/editor";
import "../../nodes/buttons/editor";
import "../../nodes/menu/editor";
import "../../nodes/contrast/editor";
import "../../nodes/sleep/editor";
import "../../nodes/control/editor";
import { keepPosition } from "./drawing-node";
import { showSidebarWhenDue } from "./sidebar/tab";

RED.events.on("nodes:add", keepPosition);
showSidebarWhenDue();
