// Stands in for the one native module of Lambda's runtime interface client, an HTTP client that takes minutes to compile.
const Module = require('node:module');

const api = `http://${process.env.AWS_LAMBDA_RUNTIME_API}/2018-06-01/runtime/invocation`;
let posted;
const post = (outcome) => (id, body) => {
  posted = fetch(`${api}/${id}/${outcome}`, { method: 'POST', body });
};

const client = {
  done: post('response'),
  error: post('error'),
  async next() {
    await posted;
    // Unlike fetch, this waits for as long as no event comes.
    const answer = await new Promise((resolve) => require('node:http').get(`${api}/next`, { agent: false }, resolve));
    return { bodyJson: await require('node:stream/consumers').text(answer), headers: answer.headers };
  },
};

const load = Module._load;
Module._load = (name, ...rest) => (name === './rapid-client.node' ? client : load(name, ...rest));
