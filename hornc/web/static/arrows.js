// Makes a group of many items one stop for the Tab key, with the arrow keys moving inside it.

export function moveWithArrows(group, selector, moved = () => {}) {
  const items = [...group.querySelectorAll(selector)];
  if (items.length) items[0].tabIndex = 0;
  group.addEventListener("focusin", ({ target }) => {
    if (items.includes(target)) makeStop(group, target);
  });
  group.addEventListener("keydown", (event) => {
    const index = items.indexOf(event.target);
    if (index < 0 || event.altKey || event.ctrlKey || event.metaKey) return;
    const forwards = getComputedStyle(group).direction === "rtl" ? -1 : 1;
    const next = {
      ArrowRight: () => items[index + forwards],
      ArrowLeft: () => items[index - forwards],
      ArrowDown: () => onNextLine(event.target, items.slice(index + 1)),
      ArrowUp: () => onNextLine(event.target, items.slice(0, index).reverse()),
      Home: () => items[0],
      End: () => items.at(-1),
    }[event.key]?.();
    if (!next) return;
    event.preventDefault();
    next.focus();
    moved(next);
  });
}

export function makeStop(group, item) {
  group.querySelector('[tabindex="0"]')?.setAttribute("tabindex", -1);
  item.tabIndex = 0;
}

function onNextLine(from, others) {
  const box = (item) => item.getBoundingClientRect();
  const level = (a, b) => box(a).top < box(b).bottom - 1 && box(b).top < box(a).bottom - 1;
  const distance = (item) => Math.abs(box(item).left - box(from).left);
  const first = others.find((item) => !level(item, from));
  return first && others.filter((item) => level(item, first)).sort((a, b) => distance(a) - distance(b))[0];
}
