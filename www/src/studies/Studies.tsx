export function Studies() {
  return <main class="page" />;
}
