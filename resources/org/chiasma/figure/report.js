// Shows the sentences behind a number. EvidenceData describes the data. Users' text only ever becomes text nodes.
"use strict";
const data = JSON.parse(document.getElementById("data").textContent);
const drawer = document.getElementById("drawer");
const CELL = 15;
const SAMPLE = 6;
const LONGEST_MATRIX = 150;

function html(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.append(...children);
  return element;
}

function words(text) {
  return data.texts[text] === "" ? [] : data.texts[text].split("\t");
}

function line([label, score, text, verdicts], marked = []) {
  const sentence = html("div", "");
  sentence.dir = data.rightToLeft.includes(text) ? "rtl" : "ltr";
  words(text).forEach((word, position) => {
    const verdict = data.texts[verdicts][position];
    sentence.append(html("span", verdict + (marked.includes(position) ? " marked" : ""), word), " ");
  });
  const name = html("div", score ? "" : "muted", label, html("small", "", score));
  return html("div", "line", name, sentence.hasChildNodes() ? sentence : html("div", "muted", "(empty)"));
}

// A Pharaoh line as a map from "source-target" to whether the link is sure.
function links(text) {
  const written = text < 0 ? [] : data.texts[text].split(" ").filter(Boolean);
  return new Map(written.map(link => [link.replace("p", "-"), link.includes("-")]));
}

function matrix(exhibit, layer, focusSource, focusTarget) {
  const [source, target] = [words(exhibit.source), words(exhibit.target)];
  if (Math.max(source.length, target.length) > LONGEST_MATRIX) {
    return html("div", "", html("p", "", source.join(" ")), html("p", "", target.join(" ")));
  }
  const span = word => [...word].slice(0, 18).reduce((sum, letter) => sum + (letter > "\u2e7f" ? 11.5 : 6.6), 8);
  const left = Math.max(0, ...source.map(span));
  const top = Math.max(0, ...target.map(span));
  const [width, height] = [target.length * CELL, source.length * CELL];
  const box = [-left, -top, left + width + 1, top + height + 1];
  const picture = svg("svg", {class: "matrix", viewBox: box.join(" "), width: box[2]});
  const band = area => picture.append(svg("rect", {...area, style: "fill:var(--highlight);opacity:0.16"}));
  if (focusSource >= 0) band({x: -left, y: focusSource * CELL, width: left + width, height: CELL});
  if (focusTarget >= 0) band({x: focusTarget * CELL, y: -top, width: CELL, height: top + height});
  const rows = [...Array(source.length + 1).keys()].map(row => `M0 ${row * CELL}h${width}`);
  const columns = [...Array(target.length + 1).keys()].map(column => `M${column * CELL} 0v${height}`);
  picture.append(svg("path", {d: rows.concat(columns).join(""), style: "stroke:var(--grid)"}));
  source.forEach((word, row) => picture.append(svg("text", {x: -4, y: row * CELL + 11, "text-anchor": "end"}, word)));
  target.forEach((word, column) =>
    picture.append(svg("text", {transform: `translate(${column * CELL + 11} -4) rotate(-90)`}, word)));
  const [gold, own] = [links(exhibit.gold), links(layer)];
  for (const link of new Set([...gold.keys(), ...own.keys()])) {
    const [y, x] = link.split("-").map(position => position * CELL);
    const dot = style => picture.append(svg("circle", {cx: x + CELL / 2, cy: y + CELL / 2, r: 4, style}));
    if (gold.has(link)) {
      picture.append(svg("rect", {x, y, width: CELL, height: CELL, style: `fill:var(--gold);opacity:${gold.get(link) ? 0.4 : 0.14}`}));
    }
    if (!own.has(link)) {
      if (gold.get(link)) dot("fill:none;stroke:var(--missed);stroke-width:1.6");
    } else if (exhibit.gold < 0 || gold.has(link)) {
      dot(`fill:var(${exhibit.gold < 0 ? "--layer-2" : "--correct"})`);
    } else {
      picture.append(svg("path", {d: `M${x + 4} ${y + 4}l7 7m0-7l-7 7`, style: "stroke:var(--spurious);stroke-width:2"}));
    }
  }
  return picture;
}

function render([number, index, focusSource, focusTarget, marked]) {
  const exhibit = data.exhibits[index];
  const parts = exhibit.lines
    ? exhibit.lines.map((each, place) => line(each, marked[place]))
    : exhibit.layers.flatMap(([caption, layer]) => [html("p", "", caption), matrix(exhibit, layer, focusSource, focusTarget)]);
  return html("div", "case", html("b", "", "Sentence " + number), ...parts);
}

function renderAll(cases) {
  const exhibits = cases.map(each => data.exhibits[each[1]]);
  let key = [];
  if (exhibits.some(each => each.lines)) {
    key = [["C", "differs, in the reference"], ["U", "differs, not in the reference"], ["M", "in no output"]];
  } else if (exhibits.some(each => each.gold >= 0)) {
    key = [["C", "\u25cf correct"], ["U", "\u00d7 spurious"], ["M", "\u25cb missed"], ["", "shaded: gold"]];
  }
  return [html("p", "key", ...key.map(([name, text]) => html("span", name, text))), ...cases.map(render)];
}

function choose(element) {
  document.querySelectorAll(".chosen").forEach(other => other.classList.remove("chosen"));
  drawer.hidden = !element;
  if (element) {
    const [title, count, cases] = data.sets[element.dataset.set];
    element.classList.add("chosen");
    document.getElementById("drawer-title").textContent = title;
    document.getElementById("drawer-count").textContent =
      (cases.length < count ? `The first ${cases.length} of ` : "") + count.toLocaleString("en") + (count === 1 ? " sentence" : " sentences");
    document.getElementById("drawer-cases").replaceChildren(...renderAll(cases));
    drawer.scrollTop = 0;
    element.scrollIntoView({block: "nearest"});
  }
}

document.addEventListener("click", event => {
  const element = event.target.closest("[data-set]");
  if (element || event.target.id === "drawer-close") choose(element);
});
document.addEventListener("keydown", event => {
  if (event.key === "Escape") choose(null);
  if (event.key === "Enter" && event.target.matches("rect[data-set]")) choose(event.target);
});
document.querySelectorAll("[data-sample]").forEach(place => {
  const all = html("button", "more", "More...");
  all.dataset.set = place.dataset.sample;
  place.append(...renderAll(data.sets[place.dataset.sample][2].slice(0, SAMPLE)), html("p", "", all));
});
