// Makes the page's elements. The project's words enter the page through here, and only as text.

export const byId = id => document.getElementById(id);

/** An element with some properties, and with children that are elements or plain text. */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Such as "1 check" and "3 checks". */
export function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** What the reader has chosen in this tab, which outlasts a reload. A browser may refuse to keep it. */
export const choices = {
  get(name) {
    try {
      return JSON.parse(sessionStorage.getItem(name));
    } catch {
      return null;
    }
  },
  set(name, value) {
    try {
      sessionStorage.setItem(name, JSON.stringify(value));
    } catch {
      // The choice then holds until the next reload.
    }
  },
};
