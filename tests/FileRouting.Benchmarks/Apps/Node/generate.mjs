// Runs TanStack's generator in the current folder. Starting Node and loading the modules are not timed.
// Given a route's file, it first runs without that file, and times only the run that follows its addition.
import { renameSync } from "node:fs";
import { Generator, getConfig } from "@tanstack/router-generator";

const root = process.cwd();
const added = process.argv[2];
const create = () => new Generator({ config: getConfig({ target: "react", disableLogging: true }, root), root });

let warm;
if (added) {
  renameSync(added, "added.tsx");
  await (warm = create()).run();
  renameSync("added.tsx", added);
}

const start = performance.now();
await (warm ? warm.run({ type: "create", path: added }) : create().run());
console.log(`milliseconds: ${performance.now() - start}`);
