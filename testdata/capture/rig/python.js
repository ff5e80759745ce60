// Runs the Python program that lies beside a program's .js file, which only names its packages.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import * as shop from "./shop.js";

export function runPython(url, env) {
  const words = JSON.stringify({ ...shop, toolQuestion: shop.questionFor("refund") });
  const options = { stdio: "inherit", env: { ...process.env, ...env, SHOP: words, PYTHONPATH: "rig" } };
  // Without -P, programs/mlflow.py would hide the package of that name.
  process.exitCode = spawnSync("conda/bin/python", ["-P", fileURLToPath(url).replace(/js$/, "py")], options).status ?? 1;
}
