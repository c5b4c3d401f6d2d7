// Runs before the build, and so is plain JavaScript. To install from a git URL, npm clones it and runs
// `npm install` in the clone. Under `--global` that inner run is global too: it installs no build
// tools, and puts a link to the temporary clone where the package is about to go. This undoes both.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { basename, dirname, join } = require("node:path");

function npm(...words) {
  const options = { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] };
  return execFileSync(process.execPath, [process.env.npm_execpath, ...words], options).trim();
}

/** The inner run has moved the outer run's folder aside, under a hidden name. */
function restoreTarget(target) {
  const isLink = fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink || fs.realpathSync(target) !== fs.realpathSync(".")) return;
  fs.unlinkSync(target);
  const folder = dirname(target);
  const movedAside = new RegExp(`^\\.${basename(target)}-[A-Za-z0-9]{8}$`);
  const name = fs.readdirSync(folder).find((entry) => movedAside.test(entry));
  if (name) fs.renameSync(join(folder, name), target);
  else fs.mkdirSync(target);
}

const { npm_config_global, npm_config_location, npm_package_name, _PACOTE_NO_PREPARE_ } =
  process.env;
if (npm_config_global === "true" || npm_config_location === "global") {
  if (_PACOTE_NO_PREPARE_) restoreTarget(join(npm("root", "--global"), npm_package_name));
  if (!fs.existsSync("node_modules")) {
    npm(
      "ci",
      "--global=false",
      "--location=project",
      "--prefix=.",
      "--include=dev",
      "--ignore-scripts",
    );
  }
}
