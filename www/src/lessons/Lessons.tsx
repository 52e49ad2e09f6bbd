export function Lessons() {
  return <main class="page" />;
}
