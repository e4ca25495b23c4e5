import { once } from 'node:events';
import { createReadStream, statSync } from 'node:fs';
import { createServer, request } from 'node:http';

/** Where the schedule number of an SPR sample has two positions to spare. */
const MARK_AT = 851 + 12;

/**
 * An S3 address in front of the emulator's, which cannot hold gigabytes. It answers for the upload `bench/large-XX`
 * with the file at `path`, whose schedule number it marks with XX.
 */
export async function serveLargeUploads(emulator: string, path: string) {
  const server = createServer(async (asked, answer) => {
    const { method, url = '', headers } = asked;
    const mark = method === 'GET' && /^\/[^/]+-inbox\/bench\/large-(..)\?/.exec(url)?.[1];
    if (!mark) {
      asked.pipe(
        request(emulator + url, { method, headers }, (reply) =>
          reply.pipe(answer.writeHead(reply.statusCode ?? 502, reply.headers)),
        ),
      );
      return;
    }
    answer.writeHead(200, { 'content-length': statSync(path).size });
    const file = createReadStream(path, { highWaterMark: 1 << 20 });
    file.once('data', (first: Buffer) => first.write(mark, MARK_AT)).pipe(answer);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { endpoint: `http://127.0.0.1:${server.address().port}`, stop: () => server.close() };
}
