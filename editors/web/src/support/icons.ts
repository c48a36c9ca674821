// The page's icons, as strokes on a grid of 16 by 16.

const paths = {
  run: "M4.5 2.5v11l9-5.5z",
  stop: "M3.5 3.5h9v9h-9z",
  pause: "M5.5 3v10M10.5 3v10",
  debug:
    "M5 6.5a3 3 0 0 1 6 0v4a3 3 0 0 1-6 0zM5 7h6M2 9h3M11 9h3M2.5 4.5L5 6M13.5 4.5L11 6M2.5 13.5L5 12M13.5 13.5L11 12",
  continue: "M3 3v10M6.5 3v10l7-5z",
  over: "M2 9a6 5.5 0 0 1 11.5-1M14 4v4.5H9.5M8 13h.01",
  back: "M14 9a6 5.5 0 0 0-11.5-1M2 4v4.5h4.5M8 13h.01",
  into: "M8 1.5V10M4.5 6.5L8 10l3.5-3.5M8 14h.01",
  out: "M8 10.5V2M4.5 5.5L8 2l3.5 3.5M8 14h.01",
  add: "M8 3v10M3 8h10",
  save: "M2.5 2.5h9l2 2v9h-11zM5 2.5V6h5V2.5M5 13.5v-4h6v4",
  download: "M8 2v8.5M4.5 7L8 10.5 11.5 7M2.5 13.5h11",
  upload: "M8 10.5V2M4.5 5.5L8 2l3.5 3.5M2.5 13.5h11",
  share: "M6.5 9.5l3-3M7 4.5l1.3-1.3a3.2 3.2 0 0 1 4.5 4.5L11.5 9M9 11.5l-1.3 1.3a3.2 3.2 0 0 1-4.5-4.5L4.5 7",
  menu: "M3 8h.5M7.75 8h.5M12.5 8h.5",
  format: "M2 3h12M6 6.5h8M6 10h6M2 13.5h9",
  flowchart: "M8 1.5L12 4.5 8 7.5 4 4.5zM4 4.5H3V10M12 4.5h1V10M1 10h5v4H1zM10 10h5v4h-5z",
  file: "M3.5 1.5h6l3 3v10h-9zM9 1.5V5h3.5",
  example: "M8 1.5l2 4.3 4.5.6-3.3 3.2.8 4.6L8 12l-4 2.2.8-4.6L1.5 6.4 6 5.8z",
  close: "M4 4l8 8M12 4l-8 8",
  sidebar: "M2 3h12v10H2zM6 3v10",
  theme: "M13.5 9.5A6 6 0 1 1 6.5 2.5a5 5 0 0 0 7 7z",
  smaller: "M1.5 12.5l3-7 3 7M2.7 10.5h3.6M10 6h4.5",
  larger: "M1 13L5 3l4 10M2.5 10h5M10 5h5M12.5 2.5v5",
  keyboard: "M1.5 4h13v8.5h-13zM4.5 7h.01M8 7h.01M11.5 7h.01M5.5 10h5",
  error: "M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM5.8 5.8l4.4 4.4M10.2 5.8l-4.4 4.4",
  warning: "M8 2l6.5 11.5h-13zM8 6.5v3M8 11.6h.01",
  course: "M8 4C6.5 2.8 4 2.5 1.5 2.8v9.7c2.5-.3 5 0 6.5 1.2 1.5-1.2 4-1.5 6.5-1.2V2.8C12 2.5 9.5 2.8 8 4zM8 4v9.5",
  edit: "M11 2l3 3-8.5 8.5L2 14l.5-3.5zM9.5 3.5l3 3",
  list: "M2.5 4h.01M2.5 8h.01M2.5 12h.01M6 4h8M6 8h8M6 12h8",
  previous: "M10 3L5 8l5 5",
  next: "M6 3l5 5-5 5",
  check: "M3 8.5L6.5 12 13 4.5",
};

export type IconName = keyof typeof paths;

export function icon(name: IconName): SVGElement {
  const namespace = "http://www.w3.org/2000/svg";
  const picture = document.createElementNS(namespace, "svg");
  picture.setAttribute("viewBox", "0 0 16 16");
  picture.setAttribute("class", `icon icon-${name}`);
  picture.setAttribute("aria-hidden", "true");
  picture.appendChild(document.createElementNS(namespace, "path")).setAttribute("d", paths[name]);
  return picture;
}
