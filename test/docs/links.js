const path = require("node:path");
const { read } = require("../support/manual");

/** A page's links within the package, as `{ link, file, anchor }`. Files count from the package's root. */
const linksIn = (page) =>
  [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([link, target, anchor]) => ({
    link,
    file: target ? path.posix.join(path.posix.dirname(page), decodeURI(target)) : page,
    anchor,
  }));

module.exports = { linksIn };
