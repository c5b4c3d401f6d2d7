import { Session } from "../api/session.js";

// The job's thread boots while the rest of the command loads and parses the arguments.
const session = new Session({ ownsProcess: true });
void import("./execute.js").then(({ execute }) => execute(process.argv.slice(2), session));
