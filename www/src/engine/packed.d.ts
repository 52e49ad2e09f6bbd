/** See scripts/vite/packed-wasm.js. */
declare module "*.wasm?packed" {
  const base64: string;
  export default base64;
}
