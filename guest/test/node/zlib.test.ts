import { likeNode } from "../../../test/like-node.ts";
import { openSandbox } from "../../../test/sandbox.ts";

const PRELUDE = `
  const zlib = require("zlib");
  const { Readable } = require("stream");
  const flush = (stream, ...kind) => new Promise((done) => stream.flush(...kind, done));
  const pieces = (bytes, size) => Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) => bytes.subarray(n * size, (n + 1) * size));
  const through = async (stream, chunks) => Buffer.concat(await Readable.from(chunks).pipe(stream).toArray());
  const large = Buffer.from(Array.from({ length: 40_000 }, (_, n) => n * n).join());
  const PAIRS = [["Gzip", "Gunzip"], ["Deflate", "Inflate"], ["DeflateRaw", "InflateRaw"], ["Gzip", "Unzip"], ["BrotliCompress", "BrotliDecompress"]];
`;

const snippets = {
  "each flush gives bytes that decompress at once": `
    const heard = [];
    for (const [pack, unpack] of PAIRS) {
      const [packer, unpacker] = [new zlib[pack](), zlib[unpack]()];
      for (const text of ["one one", "two one", "é".repeat(999)]) {
        packer.write(text);
        await flush(packer, ...(pack[0] === "B" ? [] : [zlib.constants.Z_SYNC_FLUSH]));
        await new Promise((done) => unpacker.write(packer.read(), done));
        heard.push(String(unpacker.read()));
      }
      heard.push(String(await through(unpacker, await packer.end("last").toArray())));
    }
    return heard;`,
  "a short stream has Node's bytes, with or without a flush": `
    const packer = zlib.createGzip();
    packer.write("one");
    packer.flush();
    return [await packer.end("two").toArray().then(Buffer.concat), await through(zlib.createDeflate({ level: 9 }), ["a", "b"]), await through(zlib.createGzip(), [])];`,
  "large data crosses in small pieces": `
    const options = { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 2 } };
    const results = [];
    for (const [pack, unpack] of PAIRS) {
      const packed = await through(zlib["create" + pack](options), pieces(large, 50_000));
      const unpacker = zlib["create" + unpack]();
      results.push((await through(unpacker, pieces(packed, 1_500))).equals(large), unpacker.bytesWritten === packed.length);
    }
    return results;`,
  "a dictionary, and other settings in the middle": `
    const dictionary = Buffer.from("hello world");
    const packer = zlib.createDeflate({ dictionary });
    packer.write("hello ");
    await new Promise((done) => packer.params(0, 0, done));
    return String(await through(zlib.createInflate({ dictionary }), await packer.end("world").toArray()));`,
  "a stream ends where its data does, and fails if that is cut or wrong": `
    const packed = zlib.deflateSync("text");
    const unpacker = zlib.createInflate();
    unpacker.write(Buffer.concat([packed, Buffer.from("rest")]));
    const { buffer, engine } = zlib.inflateSync(Buffer.concat([packed, packed]), { info: true });
    const failure = (chunk, options) => through(zlib.createInflate(options), [chunk]).then(String, ({ code, errno }) => [code, errno]);
    return [String(await unpacker.toArray()), unpacker.bytesWritten, String(buffer), engine.bytesWritten, await failure(packed.subarray(0, 8)),
      await failure(packed.subarray(0, 8), { finishFlush: zlib.constants.Z_SYNC_FLUSH }), await failure("nope"),
      String(await through(zlib.createGunzip(), [zlib.gzipSync("a"), zlib.gzipSync("b")]))];`,
  "a class is the parent of a function, which works synchronously as pngjs and tar do": `
    function Unpacker() { zlib.Inflate.call(this, { chunkSize: 64 }); }
    require("util").inherits(Unpacker, zlib.Inflate);
    const [unpacker, packed] = [new Unpacker(), zlib.deflateSync("pixels")];
    unpacker._handle.writeSync(unpacker._finishFlushFlag, packed, 0, packed.length, unpacker._outBuffer, unpacker._outOffset, unpacker._chunkSize);
    return [unpacker instanceof require("stream").Transform, [...unpacker._writeState], unpacker._outBuffer.toString("utf8", 0, 6), String(new zlib.Inflate()._processChunk(packed, 4))];`,
  "a DecompressionStream gives text before its input ends": `
    const packer = zlib.createGzip();
    packer.write("early");
    await flush(packer);
    const { readable, writable } = new DecompressionStream("gzip");
    writable.getWriter().write(packer.read());
    return String(Buffer.from((await readable.getReader().read()).value));`,
};

likeNode(openSandbox(), Object.fromEntries(Object.entries(snippets).map(([name, code]) => [name, PRELUDE + code])));
