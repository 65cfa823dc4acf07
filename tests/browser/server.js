// Serves dist/ on a port and under a sub-path. Vite's own server would compress the modules afresh for every test.
import { createServer } from "node:http";
import sirv from "sirv";

const [port, subPath] = process.argv.slice(2);
const serve = sirv("dist");

createServer((request, response) => {
  if (!request.url.startsWith(subPath)) return response.writeHead(404).end();
  request.url = request.url.slice(subPath.length - 1);
  serve(request, response);
}).listen(Number(port), "127.0.0.1");
