import { expect, test } from "vitest";
import { crc32, withText } from "./png";
import { escapeXml } from "./svg";

test("the checksum has the standard check value", () => {
  expect(crc32(new TextEncoder().encode("123456789"))).toBe(0xcbf43926);
});

test("text goes into a chunk of its own after the PNG header", async () => {
  const png = withText(new Blob([new Uint8Array(33), "rest"]), { Source: "é" });
  const bytes = Buffer.from(await png.arrayBuffer());
  expect(bytes.readUInt32BE(33)).toBe(13);
  expect(bytes.subarray(37, 54).toString()).toBe("iTXtSource\0\0\0\0\0é");
  expect(bytes.subarray(58).toString()).toBe("rest");
});

test("markup and control characters cannot leave an SVG's text", () => {
  expect(escapeXml('</text>&"\0\ud800😀')).toBe("&#60;/text&#62;&amp;&#34;  😀");
});
