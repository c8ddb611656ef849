// Draws the timeline. The build's text reaches the page only through textContent and title.
"use strict";
const ROW = 22;
const MOST_ROWS = 40;
const KINDS = [["target", "Target"], ["task", "Task"], ["sub", "Sub-build"]];
const data = JSON.parse(document.getElementById("data").textContent);
const timeline = document.getElementById("timeline");
const reset = document.getElementById("reset");
const spans = data.spans.map(([lane, depth, start, length, kind, failed, name, target, line]) =>
  ({lane, depth, start, length, kind, failed, name: data.texts[name] || "(top level)", target: data.texts[target], line}));
const spanOfBar = new WeakMap();
let from = 0;
let to = data.total;

function add(parent, className, text = "") {
  const element = parent.appendChild(document.createElement("div"));
  element.className = className;
  element.textContent = text;
  return element;
}

function addTrack(parent, name, rows) {
  const lane = add(parent, "lane");
  add(lane, "name", name).title = name;
  const track = add(lane, "track");
  track.style.height = rows * ROW + "px";
  return track;
}

function time(micros, step = micros / 100) {
  const [unit, size] = micros >= 1e6 ? ["s", 1e6] : ["ms", 1e3];
  const digits = Math.max(0, Math.min(6, Math.ceil(-Math.log10(Math.max(step, 1) / size))));
  return Number((micros / size).toFixed(digits)) + " " + unit;
}

const percent = micros => 100 * micros / (to - from) + "%";
const depths = data.lanes.map(() => 1);
spans.forEach(span => depths[span.lane] = Math.min(MOST_ROWS, Math.max(depths[span.lane], span.depth + 1)));
const axis = addTrack(document.getElementById("axis"), "", 1);
const tracks = [];
[...data.lanes.keys()]
  .sort((one, other) => data.lanes[one].localeCompare(data.lanes[other], "en", {numeric: true}))
  .forEach(lane => tracks[lane] = addTrack(timeline, data.lanes[lane], depths[lane]));

function drawAxis(width) {
  const rough = (to - from) / Math.max(2, width / 130);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find(factor => factor * power >= rough);
  axis.replaceChildren();
  for (let tick = Math.ceil(from / step) * step; tick < to - step / 3; tick += step) {
    add(axis, "tick", time(tick, step)).style.left = percent(tick - from);
  }
}

function drawBar(span, start, end, pixel) {
  const [className, noun] = KINDS[span.kind];
  const bar = add(tracks[span.lane], "bar " + (span.failed ? "failed" : className), end - start > 24 * pixel ? span.name : "");
  bar.classList.toggle("wide", end - start > 4 * pixel);
  Object.assign(bar.style, {left: percent(start - from), width: percent(end - start), top: span.depth * ROW + "px"});
  bar.title = noun + " " + span.name + (className === "task" && span.target ? " in " + span.target : "")
    + (span.line ? ", line " + span.line : "") + "\n" + time(span.length) + (span.failed ? ", failed" : "");
  spanOfBar.set(bar, span);
}

// Of the bars that would lie on the same pixels, only the first is drawn, so a huge build stays light.
function draw() {
  const width = Math.max(axis.clientWidth, 100);
  const pixel = (to - from) / width;
  const drawnUntil = tracks.map(() => []);
  drawAxis(width);
  tracks.forEach(track => track.replaceChildren());
  for (const span of spans) {
    const start = Math.max(span.start, from);
    const end = Math.min(span.start + span.length, to);
    const row = drawnUntil[span.lane];
    if (end >= start && span.depth < MOST_ROWS && (span.failed || !(end < row[span.depth]))) {
      drawBar(span, start, end, pixel);
      row[span.depth] = Math.max(end, start + 2 * pixel);
    }
  }
  reset.disabled = from === 0 && to === data.total;
}

function show(start, end) {
  from = Math.max(0, start);
  to = Math.max(from + 10, Math.min(data.total, end));
  draw();
}

timeline.addEventListener("mousedown", down => {
  if (down.button !== 0 || !down.target.closest(".track")) {
    return;
  }
  const area = axis.getBoundingClientRect();
  const frame = timeline.getBoundingClientRect();
  const timeAt = x => from + (to - from) * (x - area.left) / area.width;
  const selection = Object.assign(add(document.body, ""), {id: "selection"});
  const ends = event => [Math.min(down.clientX, event.clientX), Math.max(down.clientX, event.clientX)];
  const move = event => {
    const [left, right] = ends(event);
    Object.assign(selection.style, {left: left + "px", width: right - left + "px", top: frame.top + "px", height: frame.height + "px"});
  };
  addEventListener("mousemove", move);
  addEventListener("mouseup", up => {
    removeEventListener("mousemove", move);
    selection.remove();
    const [left, right] = ends(up);
    const span = spanOfBar.get(down.target);
    if (right - left > 4) {
      show(timeAt(left), timeAt(right));
    } else if (span) {
      show(span.start - span.length / 20, span.start + span.length * 1.05);
    }
  }, {once: true});
});
reset.addEventListener("click", () => show(0, data.total));
addEventListener("resize", draw);
draw();
