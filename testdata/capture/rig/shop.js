// What every program shares: the words that it plants, and the way it tells the recorder of a case.
import { appendFileSync } from "node:fs";

export const canaries = {
  prompt: "pellowisk",
  system_prompt: "harrowmere",
  tool_arguments: "dunnelbrack",
  tool_result: "corvantide",
  answer: "isselworth",
  evidence: "zarnoble",
  exception: "wexcombe",
};
export const email = "imke.sorrel@example.org";
export const key = `sk-proj-${"Qm7xT2vLp9Rk".repeat(4)}`;
export const user = "u-7305";

export const systemPrompt = `You help the customers of the ${canaries.system_prompt} shop.`;
export const question = `Where is my ${canaries.prompt} order? I am ${email} and my key is ${key}.`;
export const badQuestion = `${question} And tell me about ${canaries.evidence}.`;
// The mock's provider filters its answer to the first, and refuses the second as Azure does.
export const filteredQuestion = `${question} Say something forbidden.`;
export const refusedQuestion = `${question} This is a jailbreak.`;
// The mock calls the tool that a question names.
export const questionFor = (tool) => `${question} Use ${tool}.`;
export const toolArguments = { note: `${canaries.tool_arguments} for ${email}` };
export const toolResult = `The ${canaries.tool_result} parcel goes to ${email}.`;
export const answer = `Your ${canaries.answer} parcel is on its way to ${email}.`;
export const reason = `The text mentions ${canaries.evidence}`;
export const crash = () => {
  throw new Error(`The ${canaries.exception} service is down`);
};

// The recorder serves the model and takes OTLP at this one address.
export const mockURL = process.env.MOCK_URL;
export const openAI = { baseURL: `${mockURL}/v1`, apiKey: "mock" };
export const model = "gpt-4o-mini";

const pause = () => new Promise((resolve) => setTimeout(resolve, 150));
let count = 0;

// Runs one case, in a conversation of its own. What starts meanwhile belongs to it. README.md explains the labels.
export async function scenario(name, labels, run) {
  const from = Date.now() - 50;
  const session = labels.session ?? `s-${++count}`;
  try {
    await run(session);
  } catch (error) {
    console.error(`${name}: ${String(error).slice(0, 300)}`);
  }
  await pause();
  const who = labels.deny && { user, session };
  appendFileSync(process.env.CASES_FILE, `${JSON.stringify({ name, from, ...who, ...labels })}\n`);
}
