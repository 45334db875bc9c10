// The parsers from npm. `npm.js NAME` gives what one of them reads from each APK.
"use strict";
const readline = require("node:readline");

const PARSERS = {
  "adbkit-apkreader": (path) => require("@devicefarmer/adbkit-apkreader").open(path).then((apk) => apk.readManifest()),
  "app-info-parser": (path) => new (require("app-info-parser"))(path).parse(),
  "node-apk-parser": (path) => require("node-apk-parser").readFile(path).readManifestSync(),
};
const LISTS = {
  activity: "activities",
  "activity-alias": "activityAliases",
  service: "services",
  receiver: "receivers",
  provider: "providers",
};

// app-info-parser gives a resource as a list, with a value for each configuration.
const value = (given) => (Array.isArray(given) ? given[0] : given) ?? null;

// All three descend from one parser, and give the same object.
function facts(manifest) {
  const { application, usesSdk } = manifest;
  const names = (elements) => elements.map((it) => value(it.name)).filter(Boolean);
  const fullName = ({ name }) => {
    if (typeof name !== "string") return value(name);
    if (name.startsWith(".")) return manifest.package + name;
    return name.includes(".") ? name : `${manifest.package}.${name}`;
  };
  const components = ([kind, list]) =>
    (application[list] ?? []).map((it) => ({ kind, name: fullName(it), exported: value(it.exported) }));
  return {
    id: value(manifest.package),
    version_name: value(manifest.versionName),
    version_code: value(manifest.versionCode),
    label: value(application.label),
    min_sdk: value(usesSdk?.minSdkVersion),
    target_sdk: value(usesSdk?.targetSdkVersion),
    permissions: names([...manifest.usesPermissions, ...(manifest.usesPermissionsSDK23 ?? [])]),
    features: names(manifest.usesFeatures),
    components: Object.entries(LISTS).flatMap(components),
    launchers: (application.launcherActivities ?? []).map(fullName),
  };
}

async function answer(path) {
  let manifest;
  try {
    manifest = await PARSERS[process.argv[2]](path);
  } catch (error) {
    if (error.code === "MODULE_NOT_FOUND") throw error;
    return { got: "rejected", message: String(error) };
  }
  return { got: "accepted", facts: facts(manifest) };
}

// JSON cannot hold half of a surrogate pair.
const wellFormed = (_, it) => (typeof it === "string" ? Buffer.from(it).toString() : it);

// Some of them log to stdout.
globalThis.console = new console.Console(process.stderr);
readline.createInterface({ input: process.stdin }).on("line", async (line) => {
  const { id, path } = JSON.parse(line);
  process.stdout.write(JSON.stringify({ id, ...(await answer(path)) }, wellFormed) + "\n");
});
