import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";

for await (const line of createInterface({ input: process.stdin })) {
  const { id, path } = JSON.parse(line);
  const root = readFileSync(path, "utf8").match(/<manifest\s[^>]*>/)?.[0];
  const value = (name) => root?.match(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`)?.[2] ?? null;
  const facts = { id: value("package"), version_name: value("version") };
  console.log(JSON.stringify({ id, got: root ? "accepted" : "rejected", facts }));
}
