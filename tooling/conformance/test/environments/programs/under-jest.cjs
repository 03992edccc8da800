const { underFakeTimers } = require("./scenario.cjs");

// Lines that the manual gives.
const { SET_UP = "", FAKE = "jest.useFakeTimers()" } = process.env;
const run = (line) => new Function("jest", "require", line)(jest, require);
run(SET_UP);

test("the server and the client answer", () => underFakeTimers(() => run(FAKE), require), 50_000);
