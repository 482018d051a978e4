// Runs TanStack's generator in the current folder. Starting Node and loading the modules are not timed.
import { Generator, getConfig } from "@tanstack/router-generator";

const root = process.cwd();
const start = performance.now();
await new Generator({ config: getConfig({ target: "react", disableLogging: true }, root), root }).run();
console.log(`milliseconds: ${performance.now() - start}`);
